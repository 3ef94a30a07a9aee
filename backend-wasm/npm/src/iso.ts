/** Dates as ISO 8601 text, which is how they come in JSON. */

const ISO =
  /^(\d{4})-(\d\d)(?:-(\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)? ?(Z|[+-]\d\d(?::?\d\d)?)?)?)?$/;

export interface Moment {
  /** Since 1970. Text with no offset is taken as UTC, so that it is shown as it was written. */
  millis: number;
  /** Past the millisecond. */
  nanos: number;
  hasOffset: boolean;
}

export function parseIso(text: string): Moment | undefined {
  const [, year, month, day = "01", clock = "00:00", seconds = "", fraction = "", offset] =
    ISO.exec(text) ?? [];
  const written = `${year}-${month}-${day}T${clock}${seconds}Z`;
  const whole = Date.parse(written);
  // Some browsers take 30 February for a day in March.
  if (!year || new Date(Date.parse(`${year}-${month}-${day}`)).getUTCDate() !== +day) return;
  const [, sign, hours = 0, minutes = 0] = /(.)(\d\d):?(\d*)/.exec(offset ?? "") ?? [];
  const ahead = (sign === "-" ? -60_000 : 60_000) * (+hours * 60 + +minutes);
  const digits = fraction.padEnd(9, "0");
  const millis = whole + +digits.slice(0, 3) - ahead;
  if (Number.isNaN(millis)) return;
  return { millis, nanos: +digits.slice(3, 9), hasOffset: Boolean(offset) };
}

/** Whether it may be a year that straddles two, as `2010-11` may. */
export function isFiscalYear(text: string): boolean {
  return /^\d{4}-\d\d$/.test(text) && (+text.slice(0, 4) + 1) % 100 === +text.slice(5);
}
