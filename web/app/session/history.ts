import { signal } from '@preact/signals';

const MOST_ENTRIES = 500;

/** Undo and redo over immutable values. */
export class History<Entry> {
  readonly past = signal<Entry[]>([]);
  readonly future = signal<Entry[]>([]);
  /** The drag, or the like, that is under way. */
  readonly gesture = signal<string | undefined>(undefined);

  /** Call with the value from before a change. Further changes of the same gesture add nothing. */
  record(before: Entry, gesture?: string): void {
    if (gesture !== undefined && gesture === this.gesture.peek()) return;
    this.gesture.value = gesture;
    this.past.value = [...this.past.value.slice(1 - MOST_ENTRIES), before];
    this.future.value = [];
  }

  endGesture(): void {
    this.gesture.value = undefined;
  }

  undo(current: Entry): Entry | undefined {
    return this.move(this.past, this.future, current);
  }

  redo(current: Entry): Entry | undefined {
    return this.move(this.future, this.past, current);
  }

  private move(from: typeof this.past, to: typeof this.past, current: Entry): Entry | undefined {
    const entry = from.value.at(-1);
    if (entry === undefined) return undefined;
    this.endGesture();
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, current];
    return entry;
  }
}
