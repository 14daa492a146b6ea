/** A cache of the `count` entries last used. */
export class Recent<Value, Key = string> {
  /** In the order of their use. */
  private readonly entries = new Map<Key, Value>();

  constructor(private readonly count: number) {}

  get(key: Key): Value | undefined {
    const value = this.entries.get(key);
    return value === undefined ? undefined : this.set(key, value);
  }

  set(key: Key, value: Value): Value {
    const { entries } = this;
    entries.delete(key);
    entries.set(key, value);
    if (entries.size > this.count) entries.delete(entries.keys().next().value as Key);
    return value;
  }
}

/** `make`, remembering its recent results. */
export function cached<Value, Key = string>(count: number, make: (key: Key) => Value): (key: Key) => Value {
  const recent = new Recent<Value, Key>(count);
  return (key) => recent.get(key) ?? recent.set(key, make(key));
}
