/** Columns that grow at the end and are cut at the start, each in constant time on average. */
export class History {
  private columns: Float64Array[];
  private start = 0;
  private end = 0;

  constructor(count: number) {
    this.columns = Array.from({ length: count }, () => new Float64Array());
  }

  get length(): number {
    return this.end - this.start;
  }

  column(index: number): Float64Array {
    return (this.columns[index] as Float64Array).subarray(this.start, this.end);
  }

  time(row: number): number {
    return this.columns[0]?.[this.start + row] ?? Number.NaN;
  }

  push(time: number, values: ArrayLike<number | null>): void {
    if (this.end === this.columns[0]?.length) {
      this.columns = this.columns.map((_, index) => {
        const larger = new Float64Array(2 * this.length + 64);
        larger.set(this.column(index));
        return larger;
      });
      [this.start, this.end] = [0, this.length];
    }
    this.columns.forEach((column, index) => {
      column[this.end] = index === 0 ? time : (values[index - 1] ?? Number.NaN);
    });
    this.end++;
  }

  drop(count: number): void {
    this.start += count;
  }
}
