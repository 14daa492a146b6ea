import { parameterText } from '../geometry/curve-parameter.ts';
import type { Formatter } from './format.ts';

/** What a field of one number holds. A multiple of π reads as it does in the figure. */
export function fieldText(f: Formatter, value: number): string {
  const text = parameterText(f, value);
  return text.includes('π') ? text : f.editable(value);
}
