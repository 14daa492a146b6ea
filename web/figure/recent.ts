/** A cache that keeps at least the `count` entries last used, and at most twice as many. */
export class Recent<Value> {
  private young = new Map<string, Value>();
  private old = new Map<string, Value>();

  constructor(private readonly count: number) {}

  get(key: string): Value | undefined {
    const value = this.young.get(key);
    if (value !== undefined) return value;
    const aged = this.old.get(key);
    return aged === undefined ? undefined : this.set(key, aged);
  }

  set(key: string, value: Value): Value {
    if (this.young.size >= this.count) [this.old, this.young] = [this.young, new Map()];
    this.young.set(key, value);
    return value;
  }
}

/** `make`, remembering its recent results. */
export function cached<Value>(count: number, make: (key: string) => Value): (key: string) => Value {
  const recent = new Recent<Value>(count);
  return (key) => recent.get(key) ?? recent.set(key, make(key));
}
