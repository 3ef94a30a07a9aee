import { extent, max, quantile, range, sum } from "d3-array";
import { contours } from "d3-contour";
import { hexbin } from "d3-hexbin";
import { answer } from "./answer.js";

const [WIDTH, HEIGHT] = [400, 300];

function pairs(numbers) {
  return range(0, numbers.length, 2).map((index) => numbers.slice(index, index + 2));
}

/** The sum of Gaussian kernels at the middle of each pixel. */
function density(bandwidth, points) {
  const values = new Float64Array(WIDTH * HEIGHT);
  const kernel = (at, count) =>
    range(count).map((pixel) => Math.exp(-(((pixel + 0.5 - at) / bandwidth) ** 2) / 2));
  for (const [x, y] of points) {
    const [across, down] = [kernel(x, WIDTH), kernel(y, HEIGHT)];
    for (let index = 0; index < values.length; index++) {
      values[index] += across[index % WIDTH] * down[Math.floor(index / WIDTH)];
    }
  }
  return values;
}

function area(ring) {
  return sum(ring.slice(1), ([x, y], index) => ring[index][0] * y - ring[index][1] * x) / 2;
}

answer({
  quartiles: (...values) => [0.25, 0.5, 0.75].map((share) => quantile(values, share)),
  /** The centre of each point's hexagon. */
  hexbin: (radius, ...numbers) =>
    pairs(numbers).flatMap((point) => {
      const [{ x, y }] = hexbin().radius(radius)([point]);
      return [x, y];
    }),
  /** For each fifth of the peak: the number of rings, their area, and their ends across and down. */
  contours(bandwidth, ...numbers) {
    const values = density(bandwidth, pairs(numbers));
    return [0.2, 0.4, 0.6, 0.8].flatMap((share) => {
      const tracer = contours().size([WIDTH, HEIGHT]);
      const rings = tracer.contour(values, share * max(values)).coordinates.flat();
      const ends = [0, 1].flatMap((axis) => extent(rings.flat(), (point) => point[axis]));
      return [rings.length, Math.abs(sum(rings, area)), ...ends];
    });
  },
});
