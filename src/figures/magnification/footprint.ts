import { orbitCamera } from "../../lib/geometry/camera.js";
import { lookupAt, type Shot, uvAt } from "../../lib/geometry/scenes.js";
import { add, addScaled, type Vec2 } from "../../lib/geometry/vector.js";
import { drawScene } from "../../lib/gl/scene.js";
import { TRILINEAR } from "../../lib/gl/textures.js";
import { levelOfDetail, measureFootprint, type Size } from "../../lib/sampling/level-of-detail.js";
import { defineFigure } from "../../lib/ui/figure.js";
import { brief, fixed, tuple } from "../../lib/ui/format.js";
import { pixelInspector } from "../../lib/ui/inspector.js";
import { slider, toggle } from "../../lib/ui/params.js";
import type { Pen } from "../../lib/ui/pen.js";
import { chosenPixel, pixelProbe, pixelView, probeParams } from "../../lib/ui/pixel-probe.js";
import { pictureOf, textureChoice } from "../../lib/ui/texture-choice.js";
import { drawTexturePlane } from "../../lib/ui/texture-plane.js";
import { fitView, UNIT_VIEW } from "../../lib/ui/view.js";

const ASPECT = 4 / 3;
const CORNERS: Vec2[] = [
  [-0.5, -0.5],
  [0.5, -0.5],
  [0.5, 0.5],
  [-0.5, 0.5],
];
const NEIGHBOURS: Vec2[] = [
  [-1, -1],
  [0, -1],
  [1, -1],
  [-1, 0],
  [1, 0],
  [-1, 1],
  [0, 1],
  [1, 1],
];

export default defineFigure({
  id: "footprint",
  title: "A pixel’s footprint",
  params: {
    tilt: slider("Tilt", { min: 0, max: 89, step: 1, default: 62, unit: "°" }),
    distance: slider("Distance", { min: 0.5, max: 20, step: 0.1, default: 4.5 }),
    rotation: slider("Rotation", { min: -180, max: 180, step: 1, default: 25, unit: "°" }),
    resolution: slider("Resolution", { min: 8, max: 160, step: 4, default: 24, format: (width) => `${width}×${width / ASPECT}` }),
    texture: textureChoice("mosaic"),
    ...probeParams(0.48, 0.64),
    sampled: toggle("Show the screen’s own pixels", { folded: true }),
  },
  presets: {
    "Face on": { tilt: 0, rotation: 0, distance: 6 },
    "Close up": { tilt: 35, distance: 0.8 },
    Grazing: { tilt: 80, py: 0.53, resolution: 40 },
  },
  mount(stage) {
    const screen = stage.panel({ title: "Screen", note: "drag the pixel", ignores: ["px", "py", "inspect"] });
    const texels = stage.panel({ title: "Texture", note: "what that pixel covers" });
    const markPixel = pixelProbe(screen, stage, { opens: false });
    const readout = stage.readout({
      dx: ["∂(u,v)/∂x, in texels", "dx"],
      dy: ["∂(u,v)/∂y, in texels", "dy"],
      L: ["Longer side L", "footprint"],
      d: "d = log₂ L",
      anisotropy: "Long : short",
      verdict: "The texture is",
    });
    const inspect = pixelInspector(stage);

    return (values) => {
      const { tilt, distance, rotation, sampled } = values;
      const picture = pictureOf(values.texture);
      const resolution: Vec2 = [values.resolution, values.resolution / ASPECT];
      const camera = orbitCamera({ yaw: rotation, pitch: 90 - tilt, distance, aspect: ASPECT });
      const shot: Shot = { scene: "floor", camera, resolution };
      const pixel = chosenPixel(values, resolution);
      const lookup = lookupAt(shot, pixel);

      screen.paint(
        (gpu) => drawScene(gpu, { ...shot, resolution: gpu.size }, gpu.texture(picture, sampled ? {} : { magFilter: "NEAREST" })),
        sampled ? { pixels: resolution } : {},
      );
      screen.draw(
        { view: pixelView(resolution), description: `A textured floor, tilted by ${tilt}°, behind a grid of pixels.` },
        (pen) => {
          pen.grid(1, { color: "#10131a", opacity: 0.3 });
          if (pen.unit > 12)
            pen.dots(
              NEIGHBOURS.map((offset) => add(pixel, offset)),
              { color: "pixel", radius: 2.5, halo: true },
            );
          markPixel(pen);
        },
      );
      inspect(values.inspect && { pixel, lookup, source: picture, sampler: TRILINEAR });

      if (!lookup) {
        const words = "This pixel is above the horizon: it sees no texture.";
        texels.paint2d(() => {});
        texels.draw({ view: UNIT_VIEW, description: words }, (pen) =>
          pen.label(words, [0.5, 0.5], { color: "muted", size: 14, backing: "none" }),
        );
        return readout.set({ verdict: "out of sight" });
      }

      const { dx, dy, long, short } = measureFootprint(picture, lookup);
      const verdict = long > 1 ? "minified" : "magnified";
      const landing = land(shot, pixel, picture);
      const reach = [-1, 1].flatMap((sign) => [addScaled(landing.centre, dx, sign), addScaled(landing.centre, dy, sign)]);
      const view = fitView([...reach, ...(landing.open ? [] : landing.outline)], ASPECT, { margin: 1.35, minHeight: 1.6 });

      const veil = stage.rgba("panel", 0.38);
      texels.paint((gpu) => drawTexturePlane(gpu, picture, view, { units: [picture.width, picture.height], veil }));
      texels.draw(
        { view, description: `The footprint is ${brief(long)} by ${brief(short)} texels: the texture is ${verdict}.` },
        (pen) => drawFootprint(pen, landing, dx, dy),
      );
      readout.set({
        dx: tuple(dx),
        dy: tuple(dy),
        L: brief(long),
        d: fixed(levelOfDetail(long)),
        anisotropy: `${brief(long / short)} : 1`,
        verdict,
      });
    };
  },
});

/** Where a pixel's centre, corners and neighbours land, in texels. */
interface Landing {
  centre: Vec2;
  outline: Vec2[];
  neighbours: Vec2[];
  /** The horizon runs through the pixel, so its footprint has no far edge. */
  open: boolean;
}

function land(shot: Shot, pixel: Vec2, { width, height }: Size): Landing {
  const at = (offset: Vec2): Vec2[] => {
    const uv = uvAt(shot, add(pixel, offset));
    return uv ? [[uv[0] * width, uv[1] * height]] : [];
  };
  // A corner in the sky is lowered to just under the horizon, far outside the view.
  const lowered = ([x, y]: Vec2): Vec2[] => (at([x, y]).length > 0 || y < 0 ? at([x, y]) : lowered([x, y - 0.01]));
  return {
    centre: at([0, 0])[0],
    outline: CORNERS.flatMap(lowered),
    neighbours: NEIGHBOURS.flatMap(at),
    open: at([0, 0.6]).length === 0,
  };
}

function drawFootprint(pen: Pen, { centre, outline, neighbours, open }: Landing, dx: Vec2, dy: Vec2): void {
  pen.grid(1, { color: "ink", opacity: 0.22 });
  pen.polygon(outline, { color: "footprint", width: 3, halo: true });
  pen.polygon(outline, { color: "#ffc233", width: 0, fill: 0.3 });
  pen.dots(neighbours, { color: "pixel", radius: 4, halo: true });
  const named = neighbours.find(([x, y]) => x > pen.view.x[0] && x < pen.view.x[1] && y > pen.view.y[0] && y < pen.view.y[1]);
  if (named)
    pen.label("a neighbour’s sample", named, {
      color: "pixel",
      side: named[0] < centre[0] ? "left" : "right",
      size: 14,
      backing: "plate",
    });
  for (const [term, vector, name] of [
    ["dx", dx, "∂/∂x"],
    ["dy", dy, "∂/∂y"],
  ] as const) {
    pen.arrow(centre, add(centre, vector), { color: term, halo: true });
    pen.label(name, add(centre, vector), { color: term, side: vector, gap: 12, size: 17, backing: "plate" });
  }
  pen.dot(centre, { color: "pixel", radius: 6, halo: true });
  const corner: Vec2 = [pen.view.x[1], pen.view.y[1]];
  const note = open
    ? "the footprint runs on to the horizon"
    : pen.unit >= 5
      ? "each square is one texel"
      : `${brief(pen.view.x[1] - pen.view.x[0])} texels across`;
  pen.label(note, corner, { color: "texel", side: [-1, -1], size: 14, backing: "plate" });
}
