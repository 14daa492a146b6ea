// Parts for lessons' schemas. The message of a check is a reason, worded by the text `error.<reason>`.
import * as v from 'valibot';
import { InputError } from './input-error.ts';

/** Beyond this, a grid step is lost in rounding. */
export const LARGEST_COORDINATE = 1e9;

export const between = (least: number, most: number) =>
  v.pipe(v.number(), v.minValue(least), v.maxValue(most));
export const wholeBetween = (least: number, most: number) => v.pipe(between(least, most), v.integer());
export const coordinate = between(-LARGEST_COORDINATE, LARGEST_COORDINATE);

export function listOf<Item>(item: v.GenericSchema<unknown, Item>, least: number, most = least) {
  return v.pipe(v.array(item), v.minLength(least), v.maxLength(most));
}

export const planePoint = v.pipe(
  v.array(coordinate),
  v.check((point) => point.length === 2, 'not-planar'),
);

export const spacePoint = v.pipe(
  v.array(coordinate),
  v.check((point) => point.length === 3, 'not-spatial'),
);

const reasons: Record<string, string | undefined> = {
  min_value: 'below-least',
  max_value: 'above-most',
  min_length: 'too-few',
  max_length: 'too-many',
  integer: 'not-whole',
};

export function checked<State>(schema: v.GenericSchema<unknown, State>, value: unknown): State {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  if (issue.type === 'check') throw new InputError(issue.message);
  const limit = typeof issue.requirement === 'number' ? issue.requirement : '';
  throw new InputError(reasons[issue.type] ?? 'wrong-shape', { limit });
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The parts of Valibot's schemas that `checkedPart` looks into. */
interface Composite extends v.GenericSchema {
  entries?: Record<string, Composite>;
  item?: Composite;
  pipe?: { type: string; requirement?: unknown }[];
}

const boundsOnlyLength = ({ pipe = [] }: Composite): boolean =>
  pipe.every(({ type }, i) => i === 0 || type === 'min_length' || type === 'max_length');

const passesChecks = ({ pipe = [] }: Composite, value: unknown): boolean =>
  pipe.every(
    ({ type, requirement }, i) =>
      i === 0 || (type === 'check' && typeof requirement === 'function' && requirement(value)),
  );

function checkedPart(schema: Composite, old: unknown, next: unknown): unknown {
  if (next === old) return old;
  const { type, entries, item } = schema;
  if (type === 'object' && entries && isRecord(old) && isRecord(next)) {
    const record: Record<string, unknown> = {};
    for (const key in entries) {
      const sound = checkedPart(entries[key], old[key], next[key]);
      if (sound !== undefined) record[key] = sound;
    }
    if (passesChecks(schema, record)) return record;
  }
  const isSameLength = Array.isArray(old) && Array.isArray(next) && old.length === next.length;
  if (type === 'array' && item && isSameLength && boundsOnlyLength(schema))
    return old.map((before, i) => checkedPart(item, before, next[i]));
  return checked(schema, next);
}

/** As `checked`, but the parts that are those of the sound state `old` are kept, and not looked at again. */
export const checkedChange = (schema: v.GenericSchema<unknown, object>, old: object, next: object): object =>
  checkedPart(schema, old, next) as object;
