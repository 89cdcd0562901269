import fc from "fast-check";
import { expect, test } from "vitest";
import { gridOffsets, tracePath } from "../../../src/lib/ui/path-data.js";

// One unit is one pixel, with y down as in the path.
const trace = (points) => tracePath(points, { x: [0, 100], y: [100, 0] }, [100, 100]);
const pointsOf = (d) => [...d.matchAll(/[ML]([^,]+),([^ML]+)/g)].map(([, x, y]) => [Number(x), Number(y)]);

function distanceToSegment([x, y], [ax, ay], [bx, by]) {
  const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2 || 1);
  const share = Math.min(Math.max(along, 0), 1);
  return Math.hypot(x - ax - share * (bx - ax), y - ay - share * (by - ay));
}

test("a straight run keeps only its ends, and a line that turns back keeps its turn", () => {
  const along = (xs) => trace(xs.map((x) => [x, 5]));
  expect(along([0, 10, 20, 30])).toBe("M0,5L30,5");
  expect(along([0, 10, 30, 20])).toBe("M0,5L30,5L20,5");
  expect(along([7])).toBe("M7,5");
  expect(along([])).toBe("");
});

test("no point of a curve is as much as a third of a pixel from its path", () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(between(0, 40), between(0.01, 2), between(0.05, 3), (height, frequency, step) => {
      const curve = Array.from({ length: 120 }, (_, k) => [k * step, 50 + height * Math.sin(frequency * k * step)]);
      const path = pointsOf(trace(curve));
      const strays = curve.map((point) => Math.min(...path.slice(1).map((end, at) => distanceToSegment(point, path[at], end))));
      expect(Math.max(...strays)).toBeLessThan(1 / 3);
    }),
  );
});

test("grid lines fall on the multiples, whichever way the axis runs, unless they crowd", () => {
  expect(gridOffsets(-0.5, 3.5, 1, 400)).toEqual([50, 150, 250, 350]);
  expect(gridOffsets(5, 1, 2, 400)).toEqual([300, 100]);
  expect(gridOffsets(0, 100, 1, 400)).toBeUndefined();
});
