import type { Face } from '../label-text.ts';

export const fontOf = (face: Face, size: number): string =>
  ({
    italic: `italic ${size}px KaTeX_Math, serif`,
    roman: `${size}px KaTeX_Main, serif`,
    words: `${size}px Inter, sans-serif`,
  })[face];
