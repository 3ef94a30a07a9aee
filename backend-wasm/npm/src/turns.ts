/** Keeps calls in order, though some of them have to wait for a download. */
export class Turns {
  private waiting = 0;
  private last: Promise<unknown> = Promise.resolve();

  /** `report` is told of the errors of calls that could not throw them, as they had to wait. */
  constructor(private readonly report: (error: unknown) => void) {}

  /** Runs it after all that came before. */
  later(work: () => unknown): Promise<unknown> {
    this.waiting++;
    const turn = this.last.then(work).finally(() => this.waiting--);
    this.last = turn.catch(() => {});
    return turn;
  }

  /** The same, but at once if nothing is waiting. */
  soon(work: () => void): void {
    if (this.waiting) this.later(work).catch(this.report);
    else work();
  }
}
