// The same gestures by mouse and by finger, as real input events.

export function mouse({ mouse }) {
  return {
    point: (at) => mouse.move(...at),
    tap: (at) => mouse.click(...at),
    doubleTap: (at) => mouse.dblclick(...at),
    async drag(from, to) {
      await mouse.move(...from);
      await mouse.down();
      await mouse.move(...to, { steps: 4 });
      await mouse.up();
    },
    /** To twice the size. */
    async enlarge(at) {
      await mouse.move(...at);
      await mouse.wheel(0, -350);
    },
  };
}

export async function finger(page) {
  const session = await page.context().newCDPSession(page);
  const send = (type, places, timestamp) => {
    const touchPoints = places.map(([x, y], id) => ({ x, y, id }));
    return session.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp });
  };
  /** Moves each finger from its first place to its second, in turn: moves that come together reach the page in any order. */
  const stroke = async (...ways) => {
    const places = ways.map(([from]) => from);
    await send("touchStart", places);
    for (const share of [0.25, 0.5, 0.75, 1]) {
      for (const [id, [from, to]] of [...ways.entries()].reverse()) {
        places[id] = from.map((at, axis) => at + (to[axis] - at) * share);
        await send("touchMove", places);
      }
    }
    await send("touchEnd", []);
  };
  const tap = async (at, time) => {
    await send("touchStart", [at], time);
    await send("touchEnd", [], time);
  };
  return {
    point: tap,
    tap,
    /** With the times given, since a busy computer would make it two single taps. */
    async doubleTap(at) {
      const now = Date.now() / 1000;
      await tap(at, now - 0.1);
      await tap(at, now);
    },
    drag: (from, to) => stroke([from, to]),
    /** A drag that sets off after so many seconds, however busy the computer is. */
    async dragAfter(seconds, from, to) {
      const start = Date.now() / 1000 - seconds;
      await send("touchStart", [from], start);
      for (const share of [0.25, 0.5, 0.75, 1]) {
        const at = from.map((place, axis) => place + (to[axis] - place) * share);
        await send("touchMove", [at], start + seconds + share / 10);
      }
      await send("touchEnd", [], start + seconds + 0.5);
    },
    enlarge: ([x, y]) =>
      stroke(...[-1, 1].map((side) => [50, 100].map((reach) => [x + side * reach, y]))),
  };
}
