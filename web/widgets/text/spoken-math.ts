// A formula's MathML, which only screen readers meet. Browsers are slow to parse it, so it waits while
// the figure moves.

const waiting = new Map<Element, string>();
let isHeld = false;

function write(element: Element, mathml: string): void {
  waiting.delete(element);
  const holder = element.querySelector('.katex-mathml');
  if (holder) holder.innerHTML = mathml;
}

export function setMathml(element: Element, mathml: string): void {
  if (isHeld) waiting.set(element, mathml);
  else write(element, mathml);
}

export function holdMathml(): void {
  isHeld = true;
}

/** About half a millisecond of parsing. */
const LENGTH_A_PIECE = 2000;

/** Writes what has waited, a piece at a time, and then holds no more. */
export function* releaseMathml(): Generator<undefined> {
  let length = 0;
  for (const [element, mathml] of waiting) {
    if (length > 0 && length + mathml.length > LENGTH_A_PIECE) {
      length = 0;
      yield;
    }
    // It may have changed in the pause.
    const latest = waiting.get(element) ?? mathml;
    if (element.isConnected) write(element, latest);
    else waiting.delete(element);
    length += latest.length;
  }
  isHeld = false;
}
