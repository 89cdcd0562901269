import { expect, test } from "vitest";
import { MAGNIFIERS } from "../../../src/figures/magnification/magnify/filters.js";
import { GRAPHS } from "../../../src/figures/magnification/magnify/graphs.js";

const texel = (i, j) => Math.sin(12.9 * i + 7.3 * j) ** 2;

/** De Casteljau's construction, of any degree. */
function pointAt(points, share) {
  if (points.length === 1) return points[0];
  const between = points.slice(1).map((to, at) => to.map((end, axis) => share * end + (1 - share) * points[at][axis]));
  return pointAt(between, share);
}

test.each(Object.keys(GRAPHS))("the graph of %s, drawn from texel centres alone, is what the filter gives", (name) => {
  function filtered(along) {
    let sum = 0;
    MAGNIFIERS[name].filter([{ width: 16, height: 16 }], { uv: [along / 16, 0.33] }, (_, i, j, weight) => {
      sum += weight * texel(i, j);
    });
    return sum;
  }
  const { points, curved } = GRAPHS[name]([2.5, 3.5, 4.5, 5.5, 6.5, 7.5].map((along) => [along, filtered(along)]));
  const degree = curved ? 3 : 1;
  let covered = 0;
  for (let at = 0; at < points.length - 1; at += degree) {
    const piece = points.slice(at, at + degree + 1);
    const width = piece.at(-1)[0] - piece[0][0];
    covered += width;
    for (const share of width > 0 ? [0.1, 0.4, 0.85] : []) {
      const [along, value] = pointAt(piece, share);
      expect(value).toBeCloseTo(filtered(along), 9);
    }
  }
  expect(covered).toBeGreaterThanOrEqual(3);
});
