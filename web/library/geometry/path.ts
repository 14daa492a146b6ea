// Copies formulas and paths to the layouts of geometry.h.
import type { Address, Heap } from '../core/heap.ts';
import { fixedList, putCurve } from '../core/marshal.ts';
import type { Curve, Point } from '../types.ts';

export interface TypedCurve {
  /** Such as `(cos 2t, sin t cos t)`. */
  formula: string;
  range: readonly number[];
}

export type Path = Curve | TypedCurve;

/** One more than the core takes, so that it refuses a longer text without its being copied. */
const BYTES_COPIED = 501;
const encoder = new TextEncoder();

/** Parses a text into an sb_formula. A fault's `position` counts characters from 1. */
export function putFormula(
  heap: Heap,
  text: string,
  isCurve: boolean,
): { address: Address; dimension: number } {
  const bytes = encoder.encode(typeof text === 'string' ? text.slice(0, BYTES_COPIED) : '');
  const [source, address, where] = [
    heap.bytes(bytes.length),
    heap.bytes(heap.c.sb_formula_size()),
    heap.ints(),
  ];
  new Uint8Array(heap.c.memory.buffer).set(bytes, source);
  const status = heap.c.sb_formula_parse(source, bytes.length, Number(isCurve), address, where);
  const at = heap.int(where);
  heap.check(
    status,
    at < 0 ? {} : { position: [...new TextDecoder().decode(bytes.subarray(0, at))].length + 1 },
  );
  return { address, dimension: heap.int(address) };
}

/** `address` is that of an sb_path. */
export function putPath(heap: Heap, path: Path): { address: Address; dimension: number; domain: number[] } {
  if (typeof path === 'object' && path !== null && 'formula' in path) {
    const { address, dimension } = putFormula(heap, path.formula, true);
    const domain = fixedList(path.range, 2);
    return { address: heap.putInts([0, address, heap.putDoubles(domain)]), dimension, domain };
  }
  const { address, dimension, domain } = putCurve(heap, path);
  return { address: heap.putInts([address, 0, 0]), dimension, domain };
}

/** The core writes NaN for what does not exist. */
export const numberOrNull = (value: number): number | null => (Number.isFinite(value) ? value : null);

export function pointAt(view: ArrayLike<number>, at: number, dimension: number): Point {
  return dimension === 2 ? [view[at], view[at + 1]] : [view[at], view[at + 1], view[at + 2]];
}

export function pointOrNull(view: ArrayLike<number>, at: number, dimension: number): Point | null {
  return Number.isFinite(view[at] + view[at + 1] + view[at + dimension - 1])
    ? pointAt(view, at, dimension)
    : null;
}
