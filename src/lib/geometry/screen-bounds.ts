import { extent } from "d3-array";
import { type Camera, NEAR, project } from "./camera.js";
import type { Mesh } from "./mesh.js";
import { type Bounds, boundsOf, WHOLE } from "./region.js";
import { dot, subtract, type Vec2, type Vec3 } from "./vector.js";

/** The eight corners of the box around a mesh. */
export function cornersAround({ position }: Mesh): Vec3[] {
  const [xs, ys, zs] = [0, 1, 2].map((axis) => extent(position.filter((_, at) => at % 3 === axis)) as Vec2);
  return xs.flatMap((x) => ys.flatMap((y) => zs.map((z): Vec3 => [x, y, z])));
}

/** The part of the screen that can show anything between these points. */
export function screenBounds(camera: Camera, points: readonly Vec3[]): Bounds {
  // An edge that passes the eye may leave the screen on any side.
  if (points.some((point) => dot(subtract(point, camera.eye), camera.forward) < NEAR)) return WHOLE;
  return boundsOf(points.map((point) => project(camera, point)));
}
