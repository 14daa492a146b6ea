/** A cache of `count` entries, which keeps those in use. */
export class Recent<Value, Key = string> {
  /** Oldest first. A use only sets a mark, as moving the entry would cost more than most lookups save. */
  private readonly entries = new Map<Key, { value: Value; isUsed: boolean }>();

  constructor(private readonly count: number) {}

  get(key: Key): Value | undefined {
    const entry = this.entries.get(key);
    if (entry) entry.isUsed = true;
    return entry?.value;
  }

  set(key: Key, value: Value): Value {
    const { entries } = this;
    entries.delete(key);
    for (const [oldest, entry] of entries) {
      if (entries.size < this.count) break;
      entries.delete(oldest);
      if (entry.isUsed) entries.set(oldest, { value: entry.value, isUsed: false });
    }
    entries.set(key, { value, isUsed: false });
    return value;
  }
}

/** `make`, remembering its recent results. */
export function cached<Value, Key = string>(count: number, make: (key: Key) => Value): (key: Key) => Value {
  const recent = new Recent<Value, Key>(count);
  return (key) => recent.get(key) ?? recent.set(key, make(key));
}
