import { ticks } from "d3-array";
import { scaleBand, scaleLinear, scaleLog, scaleSqrt, scaleSymlog, scaleUtc } from "d3-scale";
import { utcMonday, utcSunday, utcTickInterval } from "d3-time";
import { answer } from "./answer.js";

const PIXELS = [0, 1000];

function placeAndInvert(scale, start, end, value, position) {
  scale.domain([start, end]).range(PIXELS);
  return [scale(value), scale.invert(position)];
}

/** d3's choice of interval, with weeks that start on Monday. */
function interval(start, end, count) {
  const chosen = utcTickInterval(start, end, count);
  return chosen === utcSunday ? utcMonday : chosen;
}

answer({
  ticks,
  nice: (start, end, count) => scaleLinear([start, end], PIXELS).nice(count).domain(),
  linear: (...rest) => placeAndInvert(scaleLinear(), ...rest),
  log: (...rest) => placeAndInvert(scaleLog(), ...rest),
  sqrt: (...rest) => placeAndInvert(scaleSqrt(), ...rest),
  symlog: (constant, ...rest) => placeAndInvert(scaleSymlog().constant(constant), ...rest),
  utc(...rest) {
    const [position, time] = placeAndInvert(scaleUtc(), ...rest);
    return [position, time / 1000];
  },
  logTicks: (start, end) => scaleLog([start, end], PIXELS).ticks(12),
  logNice: (start, end) => scaleLog([start, end], PIXELS).nice().domain(),
  utcTicks: (start, end, count) =>
    scaleUtc([start, end], PIXELS).ticks(interval(start, end, count)),
  utcNice: (start, end, count) =>
    scaleUtc([start, end], PIXELS)
      .nice(interval(start, end, count))
      .domain(),
  band(count, padding, index) {
    const scale = scaleBand(Array(count).keys(), PIXELS).padding(padding);
    return [scale(index), scale(index) + scale.bandwidth()];
  },
});
