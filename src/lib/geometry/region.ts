import type { Vec2 } from "./vector.js";

/** The bottom left and top right corners of a part of a picture, which itself runs from (0, 0) to (1, 1). */
export type Bounds = readonly [Vec2, Vec2];

/** Whole pixels from the bottom left, as `gl.scissor` and `gl.readPixels` take them. */
export type Region = [x: number, y: number, width: number, height: number];

export const WHOLE: Bounds = [
  [0, 0],
  [1, 1],
];

/** Never empty, and a pixel wider on each side, since a rasteriser rounds. */
export function regionOf([from, to]: Bounds, size: Vec2): Region {
  const [x, y] = size.map((side, axis) => Math.min(Math.max(Math.floor(from[axis] * side) - 1, 0), side - 1));
  const [right, top] = size.map((side, axis) => Math.min(Math.max(Math.ceil(to[axis] * side) + 1, 1), side));
  return [x, y, right - x, top - y];
}
