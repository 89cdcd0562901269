import { boundsOf } from "../geometry/region.js";
import type { Vec2 } from "../geometry/vector.js";

/** The part of a diagram's plane that a panel shows: x from left to right, y from bottom to top. */
export interface View {
  x: Vec2;
  y: Vec2;
}

export const UNIT_VIEW: View = { x: [0, 1], y: [0, 1] };

/** Undistorted, on a panel of that aspect. */
export function viewAround([x, y]: Vec2, height: number, aspect: number): View {
  return { x: [x - (height * aspect) / 2, x + (height * aspect) / 2], y: [y - height / 2, y + height / 2] };
}

/** The closest undistorted view of some points. `margin` multiplies its size. */
export function fitView(points: readonly Vec2[], aspect: number, { margin = 1.15, minHeight = 1e-6 } = {}): View {
  const [[left, bottom], [right, top]] = boundsOf(points);
  const height = Math.max(margin * Math.max(top - bottom, (right - left) / aspect), minHeight);
  return viewAround([(left + right) / 2, (bottom + top) / 2], height, aspect);
}

/** To shares of the panel's width and height, from its bottom left. */
export function sharesOf({ x, y }: View, point: Vec2): Vec2 {
  return [(point[0] - x[0]) / (x[1] - x[0]), (point[1] - y[0]) / (y[1] - y[0])];
}

/** To CSS pixels from the panel's top left. */
export function toPixels({ x, y }: View, size: Vec2, point: Vec2): Vec2 {
  return [((point[0] - x[0]) / (x[1] - x[0])) * size[0], ((y[1] - point[1]) / (y[1] - y[0])) * size[1]];
}

export function fromPixels({ x, y }: View, [width, height]: Vec2, [left, top]: Vec2): Vec2 {
  return [x[0] + (left / width) * (x[1] - x[0]), y[1] - (top / height) * (y[1] - y[0])];
}
