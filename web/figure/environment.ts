// What the browser tells a figure, as signals.
import { computed, type ReadonlySignal, signal } from '@preact/signals';
import { darkPalette, lightPalette } from './tones.ts';

export function mediaMatches(query: string): ReadonlySignal<boolean> {
  const media = globalThis.matchMedia?.(query);
  const matches = signal(media?.matches ?? false);
  media?.addEventListener('change', () => {
    matches.value = media.matches;
  });
  return matches;
}

const dark = mediaMatches('screen and (prefers-color-scheme: dark)');
export const palette = computed(() => (dark.value ? darkPalette : lightPalette));
export const reducedMotion = mediaMatches('(prefers-reduced-motion: reduce)');

/** Changes with the browser's zoom, and when the window moves to a projector. */
export const pixelRatio = signal(1);

function followPixelRatio(): void {
  pixelRatio.value = globalThis.devicePixelRatio ?? 1;
  const current = globalThis.matchMedia?.(`(resolution: ${pixelRatio.value}dppx)`);
  current?.addEventListener('change', followPixelRatio, { once: true });
}
followPixelRatio();

/** Pinching enlarges the whole page, and leaves the pixel ratio as it was. */
export const isPinched = signal(false);
globalThis.visualViewport?.addEventListener('resize', () => {
  isPinched.value = visualViewport?.scale !== 1;
});

/** The class, such as "tone-blue" or "tag-p1", of what is pointed at in the figure or the text. */
export const lit = signal<string | undefined>(undefined);
