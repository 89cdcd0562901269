// SVG path data from points in a view. In scalars throughout, since each draw traces hundreds of points.
import type { Vec2 } from "../geometry/vector.js";
import type { View } from "./view.js";

/** Browsers misdraw paths with enormous coordinates. */
export const FAR = 1e5;
/** A point this close to a straight run, in CSS pixels, makes no difference that can be seen. */
const TOLERANCE = 0.1;

export const round = (pixels: number): number => Math.round(pixels * 10) / 10;

/** A line through the points. Those on a straight run are left out, as writing and parsing them is most of the cost. */
export function tracePath(points: readonly Vec2[], { x, y }: View, size: Vec2): string {
  const scaleX = size[0] / (x[1] - x[0]);
  const scaleY = size[1] / (y[0] - y[1]);
  let d = "";
  // The present run: where it started, its direction, and its last point.
  let startX = 0;
  let startY = 0;
  let alongX = 0;
  let alongY = 0;
  let lastX = 0;
  let lastY = 0;
  for (let at = 0; at < points.length; at++) {
    const left = Math.min(Math.max((points[at][0] - x[0]) * scaleX, -FAR), FAR);
    const top = Math.min(Math.max((points[at][1] - y[1]) * scaleY, -FAR), FAR);
    const aside = Math.abs((left - startX) * alongY - (top - startY) * alongX);
    const onward = (left - lastX) * alongX + (top - lastY) * alongY;
    if (at > 0 && !(aside <= TOLERANCE && onward > 0)) {
      d += `${at === 1 ? "M" : "L"}${round(lastX)},${round(lastY)}`;
      startX = lastX;
      startY = lastY;
      const apart = Math.sqrt((left - lastX) ** 2 + (top - lastY) ** 2) || 1;
      alongX = (left - lastX) / apart;
      alongY = (top - lastY) / apart;
    }
    lastX = left;
    lastY = top;
  }
  return points.length > 0 ? `${d}${d ? "L" : "M"}${round(lastX)},${round(lastY)}` : "";
}

/** In CSS pixels, with a head to suit a line of that width. */
export function arrowPath(tail: Vec2, tip: Vec2, width: number): string {
  const share = Math.min((4 + 2.4 * width) / Math.hypot(tip[0] - tail[0], tip[1] - tail[1]), 0.5);
  const headX = share * (tip[0] - tail[0]);
  const headY = share * (tip[1] - tail[1]);
  /** So many head lengths back from the tip, and to its side. */
  const at = (back: number, aside: number): string =>
    `${round(tip[0] - back * headX - aside * headY)},${round(tip[1] - back * headY + aside * headX)}`;
  return `M${round(tail[0])},${round(tail[1])}L${at(1, 0)}M${at(1, 0.4)}L${at(0, 0)}L${at(1, -0.4)}Z`;
}

/** A circle, in CSS pixels. */
export function discPath(centre: Vec2, radius: number): string {
  const r = round(radius);
  return `M${round(centre[0] - r)},${round(centre[1])}a${r},${r} 0 1 0 ${2 * r},0a${r},${r} 0 1 0 ${-2 * r},0Z`;
}

/** Where the multiples of `every` fall along a side that shows `from` to `to`, in its pixels. Undefined if they crowd. */
export function gridOffsets(from: number, to: number, every: number, pixels: number): number[] | undefined {
  const first = Math.ceil(Math.min(from, to) / every);
  const last = Math.floor(Math.max(from, to) / every);
  if (!((last - first) * 5 < pixels)) return undefined;
  return Array.from({ length: last - first + 1 }, (_, k) => round((((first + k) * every - from) / (to - from)) * pixels));
}
