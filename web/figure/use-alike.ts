import { useRef } from 'preact/hooks';
import { alike } from './alike.ts';

/** The value of an earlier render for as long as the new ones are alike, to key a memo with. */
export function useAlike<Value>(value: Value): Value {
  const kept = useRef(value);
  if (!alike(value, kept.current)) kept.current = value;
  return kept.current;
}
