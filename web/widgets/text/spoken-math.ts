// A formula's MathML, which only screen readers meet. Browsers are slow to parse it, so it waits while
// the figure moves.
import { inPieces } from './pieces.ts';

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

function* writing(): Generator<number> {
  for (const [element, mathml] of waiting) {
    yield mathml.length;
    // It may have changed in the pause.
    if (element.isConnected) write(element, waiting.get(element) ?? mathml);
    else waiting.delete(element);
  }
}

/** Writes what has waited, a piece at a time, and then holds no more. */
export function* releaseMathml(): Generator<undefined> {
  yield* inPieces(writing(), LENGTH_A_PIECE);
  isHeld = false;
}
