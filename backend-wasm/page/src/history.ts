/** Changes to one thing that follow within this many milliseconds are one step. */
const PAUSE = 1500;
const MOST_STEPS = 100;

/** The states to go back and forward to. */
export class History<State> {
  #back: State[] = [];
  #forward: State[] = [];
  #last: { subject: string | undefined; time: number } | undefined;

  get canUndo(): boolean {
    return this.#back.length > 0;
  }

  get canRedo(): boolean {
    return this.#forward.length > 0;
  }

  /** Takes the state before a change. `subject` names what is being typed, if anything is. */
  record(before: State, subject?: string): void {
    const [last, time] = [this.#last, performance.now()];
    const isSameStep = subject && subject === last?.subject && time - last.time < PAUSE;
    if (!isSameStep) this.#back = [...this.#back.slice(1 - MOST_STEPS), before];
    [this.#forward, this.#last] = [[], { subject, time }];
  }

  undo(now: State): State {
    return this.#move(now, this.#back, this.#forward);
  }

  redo(now: State): State {
    return this.#move(now, this.#forward, this.#back);
  }

  #move(now: State, from: State[], to: State[]): State {
    const next = from.pop();
    if (next) to.push(now);
    this.#last = undefined;
    return next ?? now;
  }
}
