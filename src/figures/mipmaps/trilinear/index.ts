import { orbitCamera } from "../../../lib/geometry/camera.js";
import { lookupAt, type Shot, TILE } from "../../../lib/geometry/scenes.js";
import { scale, type Vec2 } from "../../../lib/geometry/vector.js";
import { drawScene, sceneUniforms } from "../../../lib/gl/scene.js";
import { TRILINEAR } from "../../../lib/gl/textures.js";
import { levelOfDetail, measureFootprint, nearestLevel } from "../../../lib/sampling/level-of-detail.js";
import { mipmapTaps } from "../../../lib/sampling/mipmap.js";
import type { Filter, Vec4 } from "../../../lib/sampling/types.js";
import { clamp } from "../../../lib/sampling/wrap.js";
import { levelsOf, type Picture } from "../../../lib/textures/picture.js";
import { defineFigure } from "../../../lib/ui/figure.js";
import { fixed } from "../../../lib/ui/format.js";
import { type Inspection, pixelInspector } from "../../../lib/ui/inspector.js";
import { type AnyValues, choice, clock, slider, toggle, type Values } from "../../../lib/ui/params.js";
import { chosenPixel, pixelProbe, pixelView, probeParams } from "../../../lib/ui/pixel-probe.js";
import type { Stage } from "../../../lib/ui/stage.js";
import { pictureOf, textureChoice } from "../../../lib/ui/texture-choice.js";
import type { View } from "../../../lib/ui/view.js";
import { brightness, cssOf, drawBlend, drawLevel, drawNothing, mix, paintBlend, readLevel } from "./diagram.js";
import { COMBINATIONS, type Combination, FLOOR, NEAREST_LEVEL, samplerOf } from "./floors.js";

const RESOLUTION: Vec2 = [160, 80];
const ASPECT = RESOLUTION[0] / RESOLUTION[1];
const LOOP_SECONDS = 12;
/** The slider's first stop, which leaves d to the pixel. */
const OWN_D = -0.01;
const NAMES = Object.keys(COMBINATIONS) as Combination[];
const inLevelsView = ({ view }: AnyValues): boolean => view === "levels";

const params = {
  view: choice("Show", ["levels", "switches"], { labels: { levels: "Two levels", switches: "Four floors" } }),
  d: slider("Level d", {
    min: OWN_D,
    max: 8,
    default: OWN_D,
    format: (d) => (d < 0 ? "the pixel’s" : fixed(d)),
    when: inLevelsView,
  }),
  tint: toggle("Tint levels", { default: true, when: inLevelsView }),
  texture: textureChoice("mosaic"),
  ...clock(LOOP_SECONDS),
  ...probeParams(0.291, 0.469, { folded: true }),
  floor: choice("Floor to inspect", NAMES, {
    default: "both",
    labels: Object.fromEntries(NAMES.map((name) => [name, COMBINATIONS[name].title])),
    folded: true,
    when: (values) => !inLevelsView(values),
  }),
};
type Settings = Values<typeof params>;
/** Draws one view and returns its pixel's story, or hides the view and returns false. */
type DrawView = (values: Settings, picture: Picture) => Inspection | false;

export default defineFigure({
  id: "trilinear",
  title: "Between two levels",
  params,
  presets: {
    "Bare bands": { tint: false, texture: "checker", d: 5.4 },
    "On a level": { d: 2 },
    "Four floors": { view: "switches" },
  },
  mount(stage) {
    const views = [mountLevels(stage), mountSwitches(stage)];
    const inspect = pixelInspector(stage);
    return (values) => {
      const picture = pictureOf(values.texture);
      const [levels, switches] = views.map((draw) => draw(values, picture));
      inspect(values.inspect && (levels || switches));
    };
  },
});

/** The camera walks one copy of the texture in each loop, so the loop has no seam. */
function shotAt(time: number, distance: number, pitch: number): Shot {
  const camera = orbitCamera({ yaw: 0, pitch, distance, aspect: ASPECT, target: [0.4, 0, (-TILE * time) / LOOP_SECONDS] });
  return { scene: "floor", camera, resolution: RESOLUTION };
}

function mountLevels(stage: Stage<Settings>): DrawView {
  const floorRow = stage.row();
  const floors = [
    { title: "Nearest level", note: "bands", sampler: NEAREST_LEVEL },
    { title: "Trilinear", note: "drag the pixel", sampler: TRILINEAR },
  ].map(({ title, note, sampler }) => {
    const panel = stage.panel({ title, note, aspect: ASPECT, follows: ["texture", "time", "tint"] });
    return { panel, sampler, mark: pixelProbe(panel, stage, { also: { d: OWN_D } }) };
  });
  const lerpRow = stage.row();
  const finePanel = stage.panel({ title: "Finer level", aspect: 1.25, phoneAspect: 1.55, ignores: ["d"] });
  const blendPanel = stage.panel({ title: "Lerp 7", aspect: 2.2, phoneAspect: 1.55 });
  const coarsePanel = stage.panel({ title: "Coarser level", aspect: 1.25, phoneAspect: 1.55, ignores: ["d"] });
  const readout = stage.readout({
    d: "Level d",
    nearest: "Nearest level gives",
    lerp: "fine + f (coarse − fine)",
    trilinear: ["Trilinear gives", "pixel"],
  });

  return (values, picture) => {
    for (const part of [floorRow, lerpRow, readout]) part.show(inLevelsView(values));
    if (!inLevelsView(values)) return false;
    const levels = levelsOf(picture);
    const top = levels.length - 1;
    const shot = shotAt(values.time, 7, 17);
    const pixel = chosenPixel(values, RESOLUTION);
    const lookup = lookupAt(shot, pixel);
    const side = lookup ? measureFootprint(picture, lookup).long : 1;
    // A d set by hand shifts the whole floor by as much, so the pixel still shows what the diagram computes.
    const bias = values.d < 0 || !lookup ? 0 : values.d - levelOfDetail(side);
    const d = clamp(values.d < 0 ? levelOfDetail(side) : values.d, 0, top);

    for (const { panel, sampler, mark } of floors) {
      const rounded = sampler === NEAREST_LEVEL;
      const uniforms = { ...sceneUniforms(shot), size: [picture.width, picture.height], bias, top, rounded, tint: values.tint };
      panel.paint((gpu) => gpu.draw({ shader: FLOOR, uniforms: { ...uniforms, map: gpu.texture(picture, sampler) } }), {
        pixels: RESOLUTION,
        derived: bias,
      });
      const description = `A floor whose level changes ${rounded ? "in steps" : "smoothly"} with distance.`;
      panel.draw({ view: pixelView(RESOLUTION), description }, mark);
    }
    if (!lookup) {
      drawNothing(finePanel, "Finer level");
      drawNothing(blendPanel, "Lerp 7");
      drawNothing(coarsePanel, "Coarser level");
      readout.set({ d: "no surface" });
      return { pixel, lookup, source: picture, sampler: TRILINEAR };
    }

    const k = clamp(Math.floor(d), 0, Math.max(top - 1, 0));
    const [fine, coarse] = [k, Math.min(k + 1, top)].map((level) => readLevel(levels, level, lookup));
    drawLevel(finePanel, levels, fine, "1 to 3");
    drawLevel(coarsePanel, levels, coarse, "4 to 6");
    const margin = 0.07 * Math.max(top, 1);
    blendPanel.caption("Lerp 7", "drag d; numbers are brightness, 0 to 100");
    const view: View = { x: [-margin, Math.max(top, 1) + margin], y: [0, 1] };
    paintBlend(blendPanel, view, fine, coarse);
    blendPanel.draw({ view, description: `d is ${fixed(d)}, between levels ${k} and ${coarse.level}.` }, (pen) => {
      drawBlend(pen, top, d, fine, coarse);
      pen.handle({
        label: "Level d",
        at: [d, 0.3],
        color: "pixel",
        step: 0.05,
        onMove: ([to]) => stage.set({ d: clamp(to, 0, top) }),
      });
    });

    const number = (color: Vec4): string => fixed(brightness(color), 1);
    const swatch = (color: Vec4) => ({ text: number(color), swatch: cssOf(color) });
    readout.set({
      d: fixed(d),
      nearest: swatch((nearestLevel(d) === k ? fine : coarse).color),
      lerp: `${number(fine.color)} + ${fixed(d - k)} (${number(coarse.color)} − ${number(fine.color)})`,
      trilinear: swatch(mix(d - k, fine.color, coarse.color)),
    });
    const filter: Filter = (_, { uv }, visit) => mipmapTaps(levels, TRILINEAR, ...uv, d, 1, visit);
    const gpuLookup = { uv: lookup.uv, dx: scale(lookup.dx, 2 ** bias), dy: scale(lookup.dy, 2 ** bias) };
    return { pixel, lookup, source: picture, sampler: TRILINEAR, filter, gpuLookup, level: { side, d } };
  };
}

function mountSwitches(stage: Stage<Settings>): DrawView {
  const rows = [NAMES.slice(0, 2), NAMES.slice(2)].map((names) => ({
    row: stage.row(),
    floors: names.map((floor) => {
      const { title, note } = COMBINATIONS[floor];
      const panel = stage.panel({ title, note, aspect: ASPECT, follows: ["texture", "time"] });
      return { floor, panel, mark: pixelProbe(panel, stage, { also: { floor } }) };
    }),
  }));

  return (values, picture) => {
    for (const { row } of rows) row.show(!inLevelsView(values));
    if (inLevelsView(values)) return false;
    // Low and close, so that one picture holds both magnified and minified texture.
    const shot = shotAt(values.time, 2.2, 15);
    for (const { floor, panel, mark } of rows.flatMap(({ floors }) => floors)) {
      const { title, note } = COMBINATIONS[floor];
      panel.paint((gpu) => drawScene(gpu, shot, gpu.texture(picture, samplerOf(floor))), { pixels: RESOLUTION });
      panel.draw({ view: pixelView(RESOLUTION), description: `${title}: ${note}.` }, (pen) => {
        pen.label(samplerOf(floor).minFilter, [0, RESOLUTION[1]], { side: [1, -1], size: 14, backing: "plate" });
        mark(pen, floor === values.floor);
      });
    }
    const pixel = chosenPixel(values, RESOLUTION);
    return { pixel, lookup: lookupAt(shot, pixel), source: picture, sampler: samplerOf(values.floor) };
  };
}
