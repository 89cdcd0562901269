import script from "worker:./work.js";
import { ATLAS_SIZE, bleeding, type Chart, FACES, unfoldedCube, usedShare } from "../../../lib/geometry/atlas.js";
import { type Camera, orbitCamera, project, rayThrough } from "../../../lib/geometry/camera.js";
import { type Mesh, type Surface, surfaceFrame, tessellate } from "../../../lib/geometry/mesh.js";
import { pickMesh } from "../../../lib/geometry/pick.js";
import { dot, scale, subtract, type Vec2 } from "../../../lib/geometry/vector.js";
import { cameraUniforms } from "../../../lib/gl/camera.js";
import type { Geometry } from "../../../lib/gl/geometry.js";
import { CLAMPED } from "../../../lib/gl/textures.js";
import { lerp } from "../../../lib/sampling/bilinear.js";
import { clamp } from "../../../lib/sampling/wrap.js";
import { defineFigure } from "../../../lib/ui/figure.js";
import { percent, tuple } from "../../../lib/ui/format.js";
import { latest } from "../../../lib/ui/latest.js";
import { memo } from "../../../lib/ui/memo.js";
import { orbitOnDrag, orbitParams } from "../../../lib/ui/orbit.js";
import { choice, slider, text, toggle } from "../../../lib/ui/params.js";
import type { View } from "../../../lib/ui/view.js";
import { LAYOUTS, parseLayout, withChart } from "./layout.js";
import { drawCharts, drawReads, placeHandles } from "./marks.js";
import { type PaintedAtlas, paintAtlas } from "./paint.js";
import { ATLAS_LEVEL, DIE } from "./shaders.js";
import type { Task } from "./work.js";

const ASPECT = 1.42;
const TEXELS: View = { x: [0, ATLAS_SIZE], y: [0, ATLAS_SIZE] };
/** The share of the slider that opens the cube. The rest slides its faces to their charts. */
const OPENING = 0.7;
const FAR_OFF = { unfold: 0, repaint: true, level: 4 };

export default defineFigure({
  id: "atlas",
  title: "A cube and its atlas",
  params: {
    unfold: slider("Unfold", { min: 0, max: 1, default: 0.42, format: percent }),
    level: slider("Mip level", { min: 0, max: 6, step: 1, default: 0 }),
    padding: slider("Padding", { min: 0, max: 32, step: 1, default: 4, unit: " texels" }),
    repaint: toggle("Paint follows the charts"),
    layout: text("Charts", { default: LAYOUTS.cross, check: parseLayout, example: LAYOUTS.packed }),
    face: choice("Chosen face", FACES, { folded: true }),
    s: slider("Point across it", { min: 0, max: 1, default: 0.97, folded: true }),
    t: slider("Point up it", { min: 0, max: 1, default: 0.3, folded: true }),
    ...orbitParams(30, 22),
  },
  presets: {
    Flat: { unfold: 1 },
    Packed: { unfold: 0, repaint: true, layout: LAYOUTS.packed },
    Bleeding: { ...FAR_OFF, layout: LAYOUTS.touching, padding: 0 },
    Padded: { ...FAR_OFF, layout: LAYOUTS.spaced, padding: 16 },
  },
  mount(stage) {
    const object = stage.panel({
      title: "Object",
      note: "drag to turn it, click a face",
      aspect: ASPECT,
      // A newly painted atlas arrives later, and has both panels painted again.
      ignores: ["face", "s", "t", "padding", "repaint"],
    });
    const editor = stage.panel({
      title: "Atlas",
      note: "move a chart, or pull its corner",
      aspect: 1,
      follows: ["level"],
    });
    const readout = stage.readout({
      used: "Texels used",
      size: ["This face’s texels", "texel"],
      uv: ["The point’s (u, v)", "pixel"],
      bleed: ["Its colour from other paint", "footprint"],
    });
    const chartsOf = memo(parseLayout);
    const usedBy = memo(usedShare);
    const painter = stage.background<Task, PaintedAtlas>(script);
    // At once on a page that forbids workers.
    const paintOf = latest(stage, (layout: string, padding: number) =>
      painter.ask([parseLayout(layout), padding]).catch(() => paintAtlas(parseLayout(layout), padding)),
    );
    const cubeOf = memo(buildCube);
    const movePoint = (at: Vec2): void => {
      const { layout, unfold } = stage.values;
      const hit = pickMesh(cubeOf(chartsOf(layout), unfold).mesh, rayThrough(cameraFor(stage.values), at));
      if (hit) stage.set({ face: FACES[hit.vertices[0] >> 2], s: hit.uv[0], t: hit.uv[1] });
    };
    orbitOnDrag(object, stage);
    object.onPoint(movePoint, { follow: false });
    const edit = (face: number, change: Partial<Chart>): void =>
      stage.set({ face: FACES[face], layout: withChart(chartsOf(stage.values.layout), face, change) });
    const faceAt = ([across, up]: Vec2): number =>
      chartsOf(stage.values.layout).findLastIndex(
        ({ x, y, size }) => Math.min(across - x, up - y, x + size - across, y + size - up) >= 0,
      );
    editor.onPoint((at) => stage.set({ face: FACES[faceAt(at)] }), { follow: false });
    editor.onDrag((from) => {
      const face = faceAt(from);
      const chart = chartsOf(stage.values.layout)[face];
      return (to) => chart && edit(face, { x: chart.x + to[0] - from[0], y: chart.y + to[1] - from[1] });
    });

    return (values) => {
      const { layout, level, padding, unfold, s, t } = values;
      const charts = chartsOf(layout);
      const chosen = FACES.indexOf(values.face);
      const { x, y, size } = charts[chosen];
      const painted = paintOf(values.repaint ? layout : LAYOUTS.cross, padding);
      if (!painted) return;
      const { picture, owners } = painted;
      const { faces, geometry } = cubeOf(charts, unfold);
      const camera = cameraFor(values);
      const point: Vec2 = [x + s * size, y + t * size];
      const uv = scale(point, 1 / ATLAS_SIZE);

      object.paint(
        (gpu) => {
          const uniforms = { ...cameraUniforms(camera), map: gpu.texture(picture, CLAMPED), level };
          gpu.draw({ shader: DIE, geometry, uniforms });
        },
        { antialias: true },
      );
      object.draw({ description: `A die, ${percent(unfold)} unfolded, textured from mip level ${level}.` }, (pen) => {
        const at = faces[chosen](s, t);
        if (dot(surfaceFrame(faces[chosen], 0.5, 0.5).normal, subtract(camera.eye, at)) > 0)
          pen.handle({ label: "Point", at: project(camera, at), color: "pixel", shape: "ring", onMove: movePoint });
      });

      editor.paint((gpu) => {
        const map = gpu.texture(picture, { minFilter: "NEAREST_MIPMAP_NEAREST", magFilter: "NEAREST" });
        gpu.draw({ shader: ATLAS_LEVEL, uniforms: { map, level } });
      });
      editor.draw({ view: TEXELS, description: `Six charts cover ${percent(usedBy(charts))} of the atlas.` }, (pen) => {
        drawCharts(pen, charts, chosen);
        placeHandles(pen, charts[chosen], chosen, edit);
        drawReads(pen, point, 2 ** level);
      });
      readout.set({
        used: percent(usedBy(charts)),
        size: `${size} × ${size}`,
        uv: tuple(uv),
        bleed: percent(bleeding(owners, chosen, uv, level)),
      });
    };
  },
});

function stagesOf(unfold: number): [open: number, placed: number] {
  return [Math.min(unfold / OPENING, 1), clamp((unfold - OPENING) / (1 - OPENING), 0, 1)];
}

/** `mesh` has each face's own (s, t), for picking; `geometry` has (u, v) in the atlas. */
function buildCube(charts: readonly Chart[], unfold: number): { faces: Surface[]; mesh: Mesh; geometry: Geometry } {
  const faces = unfoldedCube(charts, ...stagesOf(unfold));
  // A face is flat, so one frame serves all its corners.
  const frameOf = memo((face: Surface) => surfaceFrame(face, 0.5, 0.5));
  const mesh = tessellate(faces, [1, 1], (face) => frameOf(face));
  const uv = mesh.uv.map((share, at) => {
    const { x, y, size } = charts[at >> 3];
    return ((at % 2 === 0 ? x : y) + share * size) / ATLAS_SIZE;
  });
  return { faces, mesh, geometry: { ...mesh, uv, name: "die" } };
}

/** It backs away as the cube opens, and swings round to face the flat charts. */
function cameraFor({ unfold, yaw, pitch }: { unfold: number; yaw: number; pitch: number }): Camera {
  const [open, placed] = stagesOf(unfold);
  const turned = 1 - 0.9 * placed;
  return orbitCamera({
    yaw: yaw * turned,
    pitch: pitch * turned,
    distance: lerp(open, 4.4, 8.4) + 0.5 * Math.sin(open * Math.PI),
    aspect: ASPECT,
    fieldOfView: 24,
  });
}
