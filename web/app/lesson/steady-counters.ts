// On a phone the step's note stands above the toolbar, and a counter can change its height. The counter must
// stay under the finger, or the next tap would land on another control.

/** The note keeps its height until the next step, and the page scrolls by what it gains. Returns what stops it. */
export function steadyCounters(note: HTMLElement): () => void {
  function beforeChange({ target }: Event): void {
    if (!(target instanceof Element)) return;
    if (target.closest('.stepper')) note.style.minHeight = '';
    const counter = target.closest('.toolbar .counter');
    if (!counter) return;
    note.style.minHeight = `${note.getBoundingClientRect().height}px`;
    const { top } = counter.getBoundingClientRect();
    requestAnimationFrame(
      () => counter.isConnected && scrollBy(0, counter.getBoundingClientRect().top - top),
    );
  }
  addEventListener('click', beforeChange, true);
  return () => removeEventListener('click', beforeChange, true);
}
