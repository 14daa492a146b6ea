import type { CoreExports } from '../../../build/core-exports.ts';
import { type ErrorCode, SplinebookError } from '../error.ts';
import type { Details, Point } from '../types.ts';

export type Address = number;

const LARGEST_BLOCK = 2 ** 30;

/** A count or index for C. What is not a whole number becomes -1, which every function refuses. */
export function whole(value: unknown): number {
  return Number.isInteger(value) ? Math.max(-1, Math.min(value as number, 2 ** 31 - 1)) : -1;
}

/** A double for C. What is not a number becomes NaN instead of being coerced. */
export function real(value: unknown): number {
  return typeof value === 'number' ? value : Number.NaN;
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

/** Blocks of WebAssembly memory that live for one library call. */
export class Heap {
  private readonly blocks: Address[] = [];

  constructor(readonly c: CoreExports) {}

  release(): void {
    for (const block of this.blocks) this.c.free(block);
  }

  bytes(count: number): Address {
    const block = count <= LARGEST_BLOCK ? this.c.malloc(Math.max(count, 8)) : 0;
    if (!block)
      throw new SplinebookError('too-large', 'out-of-memory', 'there is not enough memory for this');
    this.blocks.push(block);
    return block;
  }

  /** Room for `count` doubles. */
  doubles(count: number): Address {
    return this.bytes(8 * count);
  }

  /** Room for `count` ints. */
  ints(count = 1): Address {
    return this.bytes(4 * count);
  }

  /** A view, stale after the next allocation or call: copy it or read it at once. */
  doubleView(address: Address, count: number): Float64Array {
    return new Float64Array(this.c.memory.buffer, address, count);
  }

  /** A view, stale after the next allocation or call. */
  intView(address: Address, count: number): Int32Array {
    return new Int32Array(this.c.memory.buffer, address, count);
  }

  putDoubles(values: ArrayLike<unknown>): Address {
    const address = this.doubles(values.length);
    const view = this.doubleView(address, values.length);
    if (values instanceof Float64Array) view.set(values);
    else for (let i = 0; i < view.length; i++) view[i] = real(values[i]);
    return address;
  }

  /** Also writes a struct whose fields are all ints, enums or pointers. */
  putInts(values: ArrayLike<number>): Address {
    const address = this.ints(values.length);
    this.intView(address, values.length).set(values);
    return address;
  }

  int(address: Address): number {
    return this.intView(address, 1)[0];
  }

  numbers(address: Address, count: number): number[] {
    const view = this.doubleView(address, count);
    const numbers = new Array<number>(count);
    for (let i = 0; i < count; i++) numbers[i] = view[i];
    return numbers;
  }

  /** Spreading a view would grow the list step by step, through an iterator. */
  indices(address: Address, count: number): number[] {
    const view = this.intView(address, count);
    const indices = new Array<number>(count);
    for (let i = 0; i < count; i++) indices[i] = view[i];
    return indices;
  }

  points(address: Address, count: number, dimension: number): Point[] {
    const view = this.doubleView(address, count * dimension);
    const points = new Array<Point>(count);
    for (let i = 0, at = 0; i < count; i++, at += dimension) {
      points[i] = dimension === 2 ? [view[at], view[at + 1]] : [view[at], view[at + 1], view[at + 2]];
    }
    return points;
  }

  text(address: Address): string {
    const bytes = new Uint8Array(this.c.memory.buffer, address);
    return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
  }

  /** Throws the error that a status stands for. The details are added to its message. */
  check(status: number, details: Details = {}): void {
    if (status === 0) return;
    const code = this.text(this.c.sb_status_code(status)) as ErrorCode;
    const reason = this.text(this.c.sb_status_name(status)).toLowerCase().replaceAll('_', '-');
    const cause = this.text(this.c.sb_status_message(status));
    const facts = Object.entries(details).map(([name, value]) => `${name} ${value}`);
    throw new SplinebookError(code, reason, facts.length ? `${cause} (${facts.join(', ')})` : cause, details);
  }

  /** Like `check`, for a function that wrote the index of the fault, or -1, to `where`. */
  checkAt(status: number, where: Address): void {
    if (status !== 0) this.check(status, this.int(where) < 0 ? {} : { index: this.int(where) });
  }
}
