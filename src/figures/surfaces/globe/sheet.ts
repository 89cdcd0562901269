import { type Mesh, type Surface, tessellate } from "../../../lib/geometry/mesh.js";
import { fromAxes, rolledMap, rolledMapFrame } from "../../../lib/geometry/projections.js";
import type { Geometry } from "../../../lib/gl/geometry.js";

export const COLUMNS = 40;
const ROWS = 24;

/** How u gets across the date line: two ways from the vertices, and two for each pixel. */
export const SEAMS = ["doubled", "shared", "pixel", "cured"] as const;
export type Seam = (typeof SEAMS)[number];

export const sheetSurface =
  (roll: number): Surface =>
  (u, v) =>
    fromAxes(rolledMap([u, v], roll));

export function sheetMesh(roll: number): Mesh {
  return tessellate(sheetSurface(roll), [COLUMNS, ROWS], (_, u, v) => {
    const { tangent, normal } = rolledMapFrame([u, v], roll);
    return { tangent: fromAxes(tangent), normal: fromAxes(normal) };
  });
}

/** `uv` stays each vertex's place on the sheet; a further attribute holds the u that it looks up. */
export function withLookup(mesh: Mesh, shared: boolean): Geometry {
  const data = new Float32Array(mesh.uv.length / 2);
  for (let at = 0; at < data.length; at++) data[at] = shared && mesh.uv[2 * at] === 1 ? 0 : mesh.uv[2 * at];
  return { ...mesh, extra: [{ size: 1, data }] };
}

/** The u that is looked up at a place on the sheet. With shared vertices the last strip runs back to 0. */
export function lookedUp(u: number, seam: Seam): number {
  return seam === "shared" ? Math.min(u, (1 - u) * (COLUMNS - 1)) : u;
}
