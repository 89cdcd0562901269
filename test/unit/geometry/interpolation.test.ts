import { max, range } from "d3-array";
import fc from "fast-check";
import { expect, test } from "vitest";
import {
  affine,
  barycentric,
  interpolate,
  perspectiveCorrect,
  screenShare,
  signedArea,
  type Triangle,
  worstAffineError,
} from "../../../src/lib/geometry/interpolation.js";

const RIGHT: Triangle = [
  [0, 0],
  [4, 0],
  [0, 2],
];
const [NEAR, FAR] = [
  { u: 0, w: 1 },
  { u: 1, w: 3 },
];
const between = (min, max) => fc.double({ min, max, noNaN: true });
const point = fc.tuple(between(-5, 5), between(-5, 5));

test("weights inside, on a vertex and outside", () => {
  expect(barycentric(RIGHT, [1, 1])).toEqual([0.25, 0.25, 0.5]);
  expect(barycentric(RIGHT, [4, 0])).toEqual([0, 1, 0]);
  expect(barycentric(RIGHT, [4, 2])).toEqual([-1, 1, 1]);
});

test("three points on a line have no weights", () => {
  expect(
    barycentric(
      [
        [0, 0],
        [0.1, 0.1],
        [0.3, 0.3],
      ],
      [1, 0],
    ),
  ).toBeNull();
});

test("in either winding, weights sum to 1 and rebuild the point", () => {
  fc.assert(
    fc.property(fc.tuple(point, point, point), point, (triangle, at) => {
      fc.pre(Math.abs(signedArea(...triangle)) > 0.01);
      const weights = barycentric(triangle, at);
      expect(weights[0] + weights[1] + weights[2]).toBeCloseTo(1, 8);
      expect(interpolate(triangle, weights)).toEqual(at.map((value) => expect.closeTo(value, 8)));
    }),
  );
});

test("halfway across the screen from w = 1 to w = 3, u is 0.25 and not 0.5", () => {
  expect(perspectiveCorrect(NEAR, FAR, 0.5)).toBeCloseTo(0.25, 12);
  expect(affine(NEAR, FAR, 0.5)).toBe(0.5);
});

test("projecting a point of an edge and interpolating there gives the point's own u", () => {
  const end = fc.record({ u: between(-2, 2), w: between(0.2, 20) });
  fc.assert(
    fc.property(end, end, between(0, 1), (a, b, along) => {
      // The edge runs from x = −1 to x = 1.
      const onScreen = (share) => (2 * share - 1) / (a.w + share * (b.w - a.w));
      const beta = (onScreen(along) - onScreen(0)) / (onScreen(1) - onScreen(0));
      expect(screenShare(a, b, along)).toBeCloseTo(beta, 8);
      expect(perspectiveCorrect(a, b, beta)).toBeCloseTo(a.u + along * (b.u - a.u), 8);
    }),
  );
});

test("an edge cut in two is right at the cut, and straight on each side of it", () => {
  const values = [0, 0.375, 0.75, 0.875, 1].map((beta) => affine(NEAR, FAR, beta, 2));
  expect(values).toEqual([0, 0.25, 0.5, 0.75, 1]);
});

test("the worst error of affine u is what a search across the screen finds", () => {
  const end = fc.record({ u: between(-2, 2), w: between(0.5, 4) });
  fc.assert(
    fc.property(end, end, fc.integer({ min: 1, max: 16 }), (a, b, pieces) => {
      const found = max(range(0, 1, 0.001), (beta) => Math.abs(affine(a, b, beta, pieces) - perspectiveCorrect(a, b, beta)));
      expect(worstAffineError(a, b, pieces)).toBeCloseTo(found, 4);
    }),
  );
});
