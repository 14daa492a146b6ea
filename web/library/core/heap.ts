import type { CoreExports } from '../../../build/core-exports.ts';
import { type ErrorCode, SplinebookError } from '../error.ts';
import type { Details, Point } from '../types.ts';

export type Address = number;

const LARGEST_BLOCK = 2 ** 30;
/** Most calls need no more, and so no trip into WebAssembly to allocate or to free. */
const SCRATCH_BYTES = 2 ** 17;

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

/** More than V8's young generation holds. */
const MANY_POINTS = 200_000;

const pointAt = (all: Float64Array, at: number, dimension: number): Point =>
  dimension === 2 ? [all[at], all[at + 1]] : [all[at], all[at + 1], all[at + 2]];

/** A twin on purpose. V8 learns for each literal whether its arrays last, and then stops copying them. */
const lastingPointAt = (all: Float64Array, at: number, dimension: number): Point =>
  dimension === 2 ? [all[at], all[at + 1]] : [all[at], all[at + 1], all[at + 2]];

/** Blocks of WebAssembly memory that live for one library call. */
export class Heap {
  private readonly blocks: Address[] = [];
  private readonly scratch: Address;
  private scratchUsed = 0;
  private floats = new Float64Array();
  private integers = new Int32Array();

  constructor(readonly c: CoreExports) {
    this.scratch = c.malloc(SCRATCH_BYTES);
  }

  /** Frees what `work` has taken, whatever happens. It may make calls of its own. */
  during<Result>(work: (c: CoreExports, heap: Heap) => Result): Result {
    const { blocks, scratchUsed } = this;
    const taken = blocks.length;
    try {
      return work(this.c, this);
    } finally {
      this.scratchUsed = scratchUsed;
      if (blocks.length > taken) for (const block of blocks.splice(taken)) this.c.free(block);
    }
  }

  bytes(count: number): Address {
    const size = 8 * Math.max(1, Math.ceil(count / 8));
    if (this.scratchUsed + size <= SCRATCH_BYTES) {
      this.scratchUsed += size;
      return this.scratch + this.scratchUsed - size;
    }
    const block = size <= LARGEST_BLOCK ? this.c.malloc(size) : 0;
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

  /** All the memory as doubles, stale after the next allocation or call. Growth empties a view. */
  allDoubles(): Float64Array {
    if (this.floats.length === 0) this.floats = new Float64Array(this.c.memory.buffer);
    return this.floats;
  }

  /** The same as ints. */
  allInts(): Int32Array {
    if (this.integers.length === 0) this.integers = new Int32Array(this.c.memory.buffer);
    return this.integers;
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
    const { length } = values;
    const address = this.doubles(length);
    const all = this.allDoubles();
    const first = address >> 3;
    if (values instanceof Float64Array) all.set(values, first);
    else for (let i = 0; i < length; i++) all[first + i] = real(values[i]);
    return address;
  }

  /** Also writes a struct whose fields are all ints, enums or pointers. */
  putInts(values: ArrayLike<number>): Address {
    const address = this.ints(values.length);
    this.allInts().set(values, address >> 2);
    return address;
  }

  int(address: Address): number {
    return this.allInts()[address >> 2];
  }

  numbers(address: Address, count: number): number[] {
    const all = this.allDoubles();
    const numbers = new Array<number>(count);
    for (let i = 0, at = address >> 3; i < count; i++) numbers[i] = all[at + i];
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
    const all = this.allDoubles();
    const points = new Array<Point>(count);
    const read = count < MANY_POINTS ? pointAt : lastingPointAt;
    for (let i = 0, at = address >> 3; i < count; i++, at += dimension) points[i] = read(all, at, dimension);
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
