/** A cache that keeps at least the `count` entries last used, and at most twice as many. */
export class Recent<Value, Key = string> {
  private young = new Map<Key, Value>();
  private old = new Map<Key, Value>();

  constructor(private readonly count: number) {}

  get(key: Key): Value | undefined {
    const value = this.young.get(key);
    if (value !== undefined) return value;
    const aged = this.old.get(key);
    return aged === undefined ? undefined : this.set(key, aged);
  }

  set(key: Key, value: Value): Value {
    if (this.young.size >= this.count) [this.old, this.young] = [this.young, new Map()];
    this.young.set(key, value);
    return value;
  }
}

/** `make`, remembering its recent results. */
export function cached<Value, Key = string>(count: number, make: (key: Key) => Value): (key: Key) => Value {
  const recent = new Recent<Value, Key>(count);
  return (key) => recent.get(key) ?? recent.set(key, make(key));
}
