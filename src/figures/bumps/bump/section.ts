import { range } from "d3-array";
import { bumpNormal, type HeightField, heightAt, slopesAt } from "../../../lib/geometry/bumps.js";
import { addScaled, dot, normalize, scale, type Vec2, type Vec3 } from "../../../lib/geometry/vector.js";
import { linearToByte } from "../../../lib/sampling/color.js";
import { CLAY } from "../../../lib/textures/reliefs.js";
import { tuple } from "../../../lib/ui/format.js";
import { rgb } from "../../../lib/ui/palette.js";
import type { Panel } from "../../../lib/ui/panel.js";
import type { Pen } from "../../../lib/ui/pen.js";
import { paintStripes } from "../../../lib/ui/stripes.js";
import type { View } from "../../../lib/ui/view.js";

/** How far the cut runs to each side of the point, in tiles. Heights are drawn to the same scale. */
export const HALF_CUT = 0.2;
const VIEW: View = { x: [-HALF_CUT, HALF_CUT], y: [0, 2 * HALF_CUT] };

// The three bands, from the bottom.
const [STRIP, FLAT, IMAGINED] = [0.034, 0.1, 0.246];
const ARROW = 0.042;
const SHADES = 80;

export interface Cut {
  field: HeightField;
  depth: number;
  uv: Vec2;
  /** To the light, in the point's own frame. */
  light: Vec3;
}

/** The heights that are imagined, the flat surface that borrows their normals, and the shading that results. */
export function drawSection(panel: Panel, cut: Cut): void {
  const shades = range(SHADES).map((k) => {
    const lit = Math.max(dot(normalAlong(cut, HALF_CUT * ((2 * k + 1) / SHADES - 1)), cut.light), 0);
    return rgb([1, 0.87, 0.66].map((tint) => linearToByte(0.012 + tint * lit)));
  });
  paintStripes(panel, VIEW, [-HALF_CUT, 0], [HALF_CUT, STRIP], shades);
  const description = `At the point, the normal tilts to ${tuple(normalAlong(cut, 0))}.`;
  panel.draw({ view: VIEW, description }, (pen) => drawBands(pen, cut));
}

function normalAlong({ field, depth, uv }: Cut, x: number): Vec3 {
  return bumpNormal(scale(slopesAt(field, [uv[0] + x, uv[1]]), depth));
}

function drawBands(pen: Pen, cut: Cut): void {
  const { field, depth, uv, light } = cut;
  const top = (x: number): Vec2 => [x, IMAGINED + depth * heightAt(field, [uv[0] + x, uv[1]])];
  const normalAt = (x: number): Vec3 => normalAlong(cut, x);
  const towards = (from: Vec2, [x, , z]: Vec3, size: number): Vec2 => addScaled(from, normalize([x, z]), size);
  const caption = (text: string, y: number): void =>
    pen.label(text, [-HALF_CUT, y], { color: "muted", side: "right", size: 14, backing: "none" });

  const profile = range(161).map((k) => top(HALF_CUT * (k / 80 - 1)));
  pen.polygon([[-HALF_CUT, IMAGINED - 0.024], ...profile, [HALF_CUT, IMAGINED - 0.024]], { color: CLAY, width: 0, fill: 0.25 });
  pen.line(profile, { color: "muted", dashed: true });
  caption("the heights: only imagined", IMAGINED - 0.012);

  pen.rect([-HALF_CUT, FLAT - 0.024], [HALF_CUT, FLAT], { color: CLAY, width: 0, fill: 0.4 });
  pen.line(
    [
      [-HALF_CUT, FLAT],
      [HALF_CUT, FLAT],
    ],
    { width: 3 },
  );
  pen.label("the real surface: flat, with borrowed normals", [-HALF_CUT, FLAT - 0.013], {
    side: "right",
    size: 14,
    backing: "none",
  });

  const feet = range(-7, 8).flatMap((k) => (k === 0 ? [] : (k * HALF_CUT) / 7.7));
  pen.lines(
    feet.map((x) => [
      [x, FLAT],
      [x, FLAT + 0.7 * ARROW],
    ]),
    { color: "normal", opacity: 0.35 },
  );
  for (const x of feet) {
    const normal = normalAt(x);
    for (const foot of [top(x), [x, FLAT] as const])
      pen.arrow(foot, towards(foot, normal, 0.7 * ARROW), { color: "ray", width: 2, opacity: 0.75 });
  }

  caption("its brightness, n · l", STRIP + 0.012);

  const foot: Vec2 = [0, FLAT];
  pen.line([[0, 0], top(0)], { color: "pixel", dashed: true, width: 1.5, opacity: 0.6 });
  pen.arrow(top(0), towards(top(0), normalAt(0), 1.2 * ARROW), { color: "ray", width: 4, halo: true });
  const leans = normalAt(0)[0] < 0 ? -1 : 1;
  const lightSide = light[0] < 0 ? -1 : 1;
  // Their lengths differ, so that the names stay apart when two arrows coincide.
  for (const [name, color, vector, size, side] of [
    ["to the light", "light", light, 2.4, [lightSide, 0.2]],
    ["true N", "normal", [0, 0, 1], 2, [-lightSide, 0.5]],
    ["tilted n", "ray", normalAt(0), 1.4, [leans, 0]],
  ] as const) {
    const tip = towards(foot, vector, size * ARROW);
    pen.arrow(foot, tip, { color, width: 4, halo: true });
    pen.label(name, tip, { color, side, gap: 7 });
  }
  pen.dots([foot, top(0)], { color: "pixel", radius: 6, halo: true });
}
