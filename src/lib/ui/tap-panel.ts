import { group } from "d3-array";
import { addScaled, type Vec2 } from "../geometry/vector.js";
import { linearToByte } from "../sampling/color.js";
import { TapSum } from "../sampling/gather.js";
import { measureFootprint } from "../sampling/level-of-detail.js";
import type { Lookup, Tap, Texture, Wrapping } from "../sampling/types.js";
import { onCanvasOf } from "../textures/canvas.js";
import { createPicture } from "../textures/picture.js";
import { count, percent } from "./format.js";
import type { Panel } from "./panel.js";
import { fitView, toPixels, type View, viewAround } from "./view.js";

/** The parallelogram that two derivative vectors span around a point. */
export function parallelogram(centre: Vec2, dx: Vec2, dy: Vec2): Vec2[] {
  return [
    [-0.5, -0.5],
    [0.5, -0.5],
    [0.5, 0.5],
    [-0.5, 0.5],
  ].map(([x, y]) => addScaled(addScaled(centre, dx, x), dy, y));
}

// A window wider than this is thinned out: its texels would be under a pixel anyway.
const MOST_TEXELS_ACROSS = 160;

/** The texels of one level under a view in that level's texels, drawn without WebGL. False if the panel kept its picture. */
export function paintTexels(
  panel: Panel,
  levels: readonly Texture[],
  level: number,
  wrapping: Wrapping,
  view: View,
  opacity = 1,
): boolean {
  const paint = (context: CanvasRenderingContext2D, size: Vec2): void => {
    const stride = Math.ceil((view.x[1] - view.x[0]) / MOST_TEXELS_ACROSS);
    const [left, bottom] = [Math.floor(view.x[0]), Math.floor(view.y[0])];
    const [columns, rows] = [Math.ceil((view.x[1] - left) / stride), Math.ceil((view.y[1] - bottom) / stride)];
    const sum = new TapSum(levels, wrapping);
    const window = createPicture(columns, rows, (i, j) => {
      sum.reset();
      sum.visit(level, left + i * stride, bottom + j * stride, 1);
      return [linearToByte(sum.color[0]), linearToByte(sum.color[1]), linearToByte(sum.color[2])];
    });
    const [x0, y0] = toPixels(view, size, [left, bottom + rows * stride]);
    const [x1, y1] = toPixels(view, size, [left + columns * stride, bottom]);
    Object.assign(context, { imageSmoothingEnabled: false, globalAlpha: opacity });
    context.drawImage(onCanvasOf(panel, window), 0, 0, columns, rows, x0, y0, x1 - x0, y1 - y0);
  };
  return panel.paint2d(paint, { derived: level });
}

/** A texel that several probes read appears once, with their weights added. */
function mergeTaps(taps: readonly Tap[]): Tap[] {
  const merged = new Map<string, Tap>();
  for (const tap of taps) {
    const key = `${tap.level} ${tap.i} ${tap.j}`;
    merged.set(key, { ...tap, weight: tap.weight + (merged.get(key)?.weight ?? 0) });
  }
  return [...merged.values()];
}

interface LevelTaps {
  levels: readonly Texture[];
  wrapping: Wrapping;
  lookup: Lookup | null;
  taps: readonly Tap[];
  /** Undefined if the lookup reads no level for this panel. */
  level: number | undefined;
}

/** The texels that a lookup reads on one level, each with its weight, under the pixel's footprint. */
export function drawTapsOnLevel(panel: Panel, { levels, wrapping, lookup, taps: all, level }: LevelTaps): void {
  if (!lookup || level === undefined) {
    const words = lookup ? "No second level is read" : "Nothing is read";
    panel.caption("No level", "");
    panel.paint2d(() => {});
    panel.draw({ description: words }, (pen) => pen.label(words, [0.5, 0.5], { color: "muted", backing: "none" }));
    return;
  }
  const texture = levels[level];
  const taps = mergeTaps(all.filter((tap) => tap.level === level));
  const centre: Vec2 = [lookup.uv[0] * texture.width, lookup.uv[1] * texture.height];
  const { dx, dy } = measureFootprint(texture, lookup);
  const outline = parallelogram(centre, dx, dy);
  const middle = ({ i, j }: Tap): Vec2 => [i + 0.5, j + 0.5];

  const around = fitView(
    taps.flatMap(({ i, j }): Vec2[] => [
      [i, j],
      [i + 1, j + 1],
    ]),
    panel.aspect,
    { margin: 1.2, minHeight: 3.6 },
  );
  // A filter that reads one texel of a huge footprint is shown from far enough to see how much it misses.
  const whole = fitView(outline, panel.aspect);
  const wider = whole.y[1] - whole.y[0] > 1.5 * (around.y[1] - around.y[0]);
  const view = wider ? viewAround(centre, Math.min(whole.y[1] - whole.y[0], 24), panel.aspect) : around;

  const share = percent(taps.reduce((total, tap) => total + tap.weight, 0));
  panel.caption(`Level ${level}`, `${texture.width}×${texture.height}, gives ${share}`);
  paintTexels(panel, levels, level, wrapping, view);
  panel.draw({ view, description: `${count(taps.length)} texels of level ${level} give ${share} of the colour.` }, (pen) => {
    pen.grid(1, { color: "#808080", opacity: 0.45 });
    pen.polygon(outline, { color: "footprint", halo: true });
    if (pen.unit >= 34) {
      for (const tap of taps) pen.rect([tap.i, tap.j], [tap.i + 1, tap.j + 1], { color: "texel" });
      pen.dot(centre, { color: "pixel", halo: true });
      for (const tap of taps) pen.label(percent(tap.weight), middle(tap), { color: "texel", size: 14, backing: "plate" });
      return;
    }
    // Too many for numbers: a disc's area shows its weight. Discs of one size share a mark.
    const heaviest = taps.reduce((most, tap) => Math.max(most, Math.abs(tap.weight)), 0);
    const sizes = group(taps, (tap) => Math.ceil(8 * Math.sqrt(Math.abs(tap.weight) / heaviest)) * Math.sign(tap.weight));
    for (const [size, alike] of sizes) {
      const radius = Math.max(0.8, (Math.abs(size) / 8) * Math.max(0.42 * pen.unit, taps.length < 5 ? 4 : 0));
      if (size)
        pen.dots(alike.map(middle), { color: size > 0 ? "texel" : "subtracted", radius, halo: pen.unit > 8 || taps.length < 5 });
    }
    pen.dot(centre, { color: "pixel", radius: 3, halo: true });
  });
}
