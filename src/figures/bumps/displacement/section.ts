import { range } from "d3-array";
import { pointOnRay, type Ray } from "../../../lib/geometry/camera.js";
import { type March, spanInShell } from "../../../lib/geometry/displacement.js";
import { addScaled, cross, dot, length, normalize, scale, type Vec2, type Vec3 } from "../../../lib/geometry/vector.js";
import { CLAY } from "../../../lib/textures/reliefs.js";
import type { Panel } from "../../../lib/ui/panel.js";
import { fitView } from "../../../lib/ui/view.js";

export interface Section {
  ray: Ray;
  march: March;
  /** The radius that no height passes. */
  outer: number;
  radiusAt(direction: Vec3): number;
  meshRadiusAt(direction: Vec3): number;
}

const MESH_COLOR = "dy";

/** The ball cut along the ray and through its centre, turned so that the ray's stretch is on top. */
export function drawSection(panel: Panel, { ray, march, outer, radiusAt, meshRadiusAt }: Section): void {
  const nearest = -dot(ray.origin, ray.direction);
  const [from, to] = spanInShell(ray, outer) ?? [nearest, nearest];
  const up = normalize(pointOnRay(ray, (from + to) / 2));
  const forward = addScaled(ray.direction, up, -dot(ray.direction, up));
  // A ray through the very centre lies in every such cut; any will do.
  const right = normalize(length(forward) > 1e-6 ? forward : cross([0, 1, 0], up));
  const onRay = (t: number): Vec2 => [dot(pointOnRay(ray, t), right), dot(pointOnRay(ray, t), up)];
  const around = (angle: number, radius: (direction: Vec3) => number): Vec2 => {
    const x = Math.sin(angle);
    const y = Math.cos(angle);
    const distance = radius([x * right[0] + y * up[0], x * right[1] + y * up[1], x * right[2] + y * up[2]]);
    return [x * distance, y * distance];
  };

  const [width, height] = panel.size;
  const view = fitView([onRay(from), onRay(to), [0, 0.94], [0, outer + 0.02]], width / height, { margin: 1.2, minHeight: 0.2 });
  const reach = Math.min(Math.max(-view.x[0], view.x[1]) * 1.2, 1.1);
  const outline = (radius: (direction: Vec3) => number, points: number): Vec2[] =>
    range(-points, points + 1).map((k) => around((reach * k) / points, radius));
  const ending = march.hit === undefined ? "misses" : "hits";

  panel.draw({ view, description: `The ray ${ending}, after reading ${march.visited.length} heights.` }, (pen) => {
    const ground = outline(radiusAt, 120);
    pen.polygon([[0, 0], ...ground], { color: CLAY, width: 0, fill: 0.45 });
    pen.line(ground);
    pen.line(
      outline(() => 1, 30),
      { color: "muted", dashed: true },
    );
    pen.line(
      outline(() => outer, 30),
      { color: "faint", width: 1 },
    );
    pen.line(outline(meshRadiusAt, 70), { color: MESH_COLOR });
    pen.label(
      "shell",
      around(0.15, () => outer),
      { color: "muted", size: 14 },
    );
    pen.label("smooth ball", [0, 1], { color: "muted", side: "below", size: 14, gap: 6 });
    pen.label("moved vertices", around(0.4 * reach, meshRadiusAt), { color: MESH_COLOR, side: [1, 1], size: 14, gap: 14 });

    const end = march.visited.at(-1) ?? to;
    pen.arrow(onRay(from - 2), onRay(march.hit === undefined ? end + 0.15 : end), { color: "ray", width: 2 });
    pen.lines(
      march.visited.map((t) => [onRay(t), scale(normalize(onRay(t)), radiusAt(pointOnRay(ray, t)))]),
      { color: "ray", width: 1.5, opacity: 0.5 },
    );
    pen.dots(march.visited.map(onRay), { color: "ray", radius: 4, halo: true });
    pen.label("from the eye", onRay(from - 0.03), { color: "ray", side: [-1, -0.6], size: 14 });
    if (march.hit === undefined) return pen.label("miss", onRay(end + 0.15), { color: "ray", side: "right" });
    pen.dot(onRay(march.hit), { color: "pixel", radius: 6, halo: true });
    pen.label("hit", onRay(march.hit), { color: "pixel", side: [0.5, 1], gap: 10 });
  });
}
