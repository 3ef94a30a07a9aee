/** Time zones, from the browser's own rules. */

import type { Rule } from "./check.js";

/** The milliseconds that a zone's clocks are ahead of UTC at a time. */
export type Zone = (time: number) => number;

export const DAY = 86_400_000;
/** A `Date` goes no further from 1970. */
const LATEST = 8.64e15;
const MOST_DAYS_KEPT = 10_000;

/** By their own names, since WebAssembly keeps each one that it is given. */
const zones = new Map<string, Zone>();

function formatIn(name: string): Intl.DateTimeFormat {
  const timeZone = name === "local" ? undefined : name;
  return new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
}

export const ZONE: Rule = [
  '"local", "UTC" or a name such as "Europe/Paris"',
  (name) => {
    try {
      return typeof name === "string" && Boolean(formatIn(name));
    } catch {
      return false;
    }
  },
];

export function zoneNamed(name: string): Zone {
  const format = formatIn(name);
  const { timeZone } = format.resolvedOptions();
  const zone = zones.get(timeZone) ?? zoneOf(format);
  zones.set(timeZone, zone);
  return zone;
}

function zoneOf(format: Intl.DateTimeFormat): Zone {
  const exact: Zone = (time) => {
    const text = format.format(Math.min(Math.max(time, -LATEST), LATEST));
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT(\D)(\d+):(\d+):?(\d*)/.exec(text) ?? [];
    return (sign === "+" ? 1000 : -1000) * (+hours * 3600 + +minutes * 60 + +seconds);
  };
  // An axis asks about the same few days thousands of times a frame, and `Intl` is slow.
  const days = new Map<number, number>();
  const atStartOf = (day: number): number => {
    if (days.size > MOST_DAYS_KEPT) days.clear();
    const offset = days.get(day) ?? exact(day * DAY);
    days.set(day, offset);
    return offset;
  };
  return (time) => {
    const day = Math.floor(time / DAY);
    return atStartOf(day) === atStartOf(day + 1) ? atStartOf(day) : exact(time);
  };
}
