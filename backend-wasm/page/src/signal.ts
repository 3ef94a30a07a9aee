/** A value that tells of its changes. */
export class Signal<Value> {
  #value: Value;
  #watchers: ((value: Value) => void)[] = [];

  constructor(value: Value) {
    this.#value = value;
  }

  get value(): Value {
    return this.#value;
  }

  set value(value: Value) {
    this.#value = value;
    for (const watcher of this.#watchers) watcher(value);
  }

  /** Calls `watcher` now, and after each change. */
  watch(watcher: (value: Value) => void): void {
    this.#watchers.push(watcher);
    watcher(this.#value);
  }
}
