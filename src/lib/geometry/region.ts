import { extent } from "d3-array";
import { clamp } from "../sampling/wrap.js";
import type { Vec2 } from "./vector.js";

/** A box's bottom left and top right corners. A picture runs from (0, 0) to (1, 1). */
export type Bounds = readonly [Vec2, Vec2];

/** Whole pixels from the bottom left, as `gl.scissor` and `gl.readPixels` take them. */
export type Region = [x: number, y: number, width: number, height: number];

export const WHOLE: Bounds = [
  [0, 0],
  [1, 1],
];

export function boundsOf(points: readonly Vec2[]): Bounds {
  const [left = 0, right = 0] = extent(points, (point) => point[0]);
  const [bottom = 0, top = 0] = extent(points, (point) => point[1]);
  return [
    [left, bottom],
    [right, top],
  ];
}

/** Never empty, and a pixel wider on each side, since a rasteriser rounds. */
export function regionOf(bounds: Bounds, size: Vec2): Region {
  if (bounds === WHOLE) return [0, 0, size[0], size[1]];
  const [from, to] = bounds;
  const [x, y] = size.map((side, axis) => clamp(Math.floor(from[axis] * side) - 1, 0, side - 1));
  const [right, top] = size.map((side, axis) => clamp(Math.ceil(to[axis] * side) + 1, 1, side));
  return [x, y, right - x, top - y];
}
