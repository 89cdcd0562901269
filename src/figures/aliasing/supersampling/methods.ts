import { lookupAt, type Shot } from "../../../lib/geometry/scenes.js";
import { add, scale, type Vec2 } from "../../../lib/geometry/vector.js";
import type { Gpu } from "../../../lib/gl/gpu.js";
import type { Shader } from "../../../lib/gl/programs.js";
import { lerp } from "../../../lib/sampling/bilinear.js";
import { byteToLinear, linearToByte, luminance } from "../../../lib/sampling/color.js";
import { type EdgeBlend, edgeBlend, LONGEST_WALK } from "../../../lib/sampling/edge-filter.js";
import { nearestTaps } from "../../../lib/sampling/nearest.js";
import { sampleOffsets } from "../../../lib/sampling/supersample.js";
import type { Filter } from "../../../lib/sampling/types.js";
import { clamp } from "../../../lib/sampling/wrap.js";
import type { Picture } from "../../../lib/textures/picture.js";
import { memo } from "../../../lib/ui/memo.js";
import { drawDesert, HORIZON, RESOLUTION } from "./scene.js";

export const METHODS = ["none", "post", "msaa", "super"] as const;
export type Method = (typeof METHODS)[number];

const [WIDTH, HEIGHT] = RESOLUTION;

const AVERAGE: Shader = {
  fragment: `
uniform sampler2D frame;
uniform int n;
in vec2 screen;
void main() {
  ivec2 pixel = ivec2(screen * vec2(${WIDTH}, ${HEIGHT}));
  vec3 sum = vec3(0);
  for (int k = 0; k < n * n; k++) sum += texelFetch(frame, n * pixel + ivec2(k % n, k / n), 0).rgb;
  color = vec4(toSrgb(sum / float(n * n)), 1.0);
}`,
};

/** How many samples a pixel the bound target holds. Asked once, since asking waits for the GPU. */
const samplesOn = memo(({ gl }: Gpu): number => gl.getParameter(gl.SAMPLES));

export interface Frame {
  picture: Picture;
  /** How many samples the target held for each pixel, as the GPU reports it. */
  samples: number;
}

/** Draws each at n times the width and height, perhaps into a multisampled target, and averages down. */
export function renderFrames(gpu: Gpu, texture: Picture, progress: number, ways: { n: number; antialias?: boolean }[]): Frame[] {
  const samples = ways.map(({ n }) => n * n);
  // One above the other, so that one wait fetches them all.
  const all = gpu.readBack([WIDTH, HEIGHT * ways.length], () => {
    for (const [index, { n, antialias }] of ways.entries()) {
      const draw = (): void => {
        drawDesert(gpu, texture, progress);
        if (antialias) samples[index] = samplesOn(gpu);
      };
      const frame = gpu.renderToTexture("desert", scale(RESOLUTION, n), draw, { antialias });
      gpu.gl.viewport(0, index * HEIGHT, WIDTH, HEIGHT);
      gpu.draw({ shader: AVERAGE, uniforms: { frame, n } });
    }
  });
  // No panel is painted here, so nothing else would free the target of an earlier n.
  gpu.resources.sweep();
  return samples.map((count, index) => {
    const bytes = all.slice(4 * WIDTH * HEIGHT * index, 4 * WIDTH * HEIGHT * (index + 1));
    return { picture: { width: WIDTH, height: HEIGHT, bytes }, samples: count };
  });
}

const indexOf = (x: number, y: number): number => clamp(y, 0, HEIGHT - 1) * WIDTH + clamp(x, 0, WIDTH - 1);

export function pixelBytes({ bytes }: Picture, x: number, y: number): [number, number, number] {
  const at = 4 * indexOf(x, y);
  return [bytes[at], bytes[at + 1], bytes[at + 2]];
}

export interface Smoothed {
  picture: Picture;
  blendAt(pixel: Vec2): EdgeBlend | null;
}

// A rim of repeated edge pixels, as far as the filter can look, spares each of its reads a clamp.
const RIM = LONGEST_WALK + 1;
const STRIDE = WIDTH + 2 * RIM;

// One array and one reader for all pictures, which lets the compiler fold the reads into the filter.
const seen = new Float32Array(STRIDE * (HEIGHT + 2 * RIM));
const brightness = (x: number, y: number): number => seen[(y + RIM) * STRIDE + x + RIM];

/** Fills `seen`. The root brings light close to how bright it looks, which is what makes an edge stand out. */
const lookAt = memo(({ bytes }: Picture): void => {
  const light = [0.5, 0.5, 0.5];
  for (let y = 0; y < HEIGHT; y++) {
    const start = (y + RIM) * STRIDE + RIM;
    for (let x = 0; x < WIDTH; x++) {
      for (let channel = 0; channel < 3; channel++) light[channel] = byteToLinear(bytes[4 * (y * WIDTH + x) + channel]);
      seen[start + x] = Math.sqrt(luminance(light));
    }
    seen.fill(seen[start], start - RIM, start).fill(seen[start + WIDTH - 1], start + WIDTH, start + WIDTH + RIM);
  }
  for (let row = 0; row < RIM; row++) {
    seen.copyWithin(row * STRIDE, RIM * STRIDE, (RIM + 1) * STRIDE);
    seen.copyWithin((RIM + HEIGHT + row) * STRIDE, (RIM + HEIGHT - 1) * STRIDE, (RIM + HEIGHT) * STRIDE);
  }
});

/** The edge filter, over a whole finished picture. */
export function smoothEdges(raw: Picture): Smoothed {
  lookAt(raw);
  const lightOf = (at: number, channel: number): number => byteToLinear(raw.bytes[4 * at + channel]);
  const picture = { ...raw, bytes: raw.bytes.slice() };
  for (let at = 0; at < WIDTH * HEIGHT; at++) {
    const x = at % WIDTH;
    const y = (at - x) / WIDTH;
    const here = (y + RIM) * STRIDE + x + RIM;
    const light = seen[here];
    // Most pixels are like all four neighbours, and this is the quickest way to pass them by.
    if (light === seen[here - 1] && light === seen[here + 1] && light === seen[here - STRIDE] && light === seen[here + STRIDE])
      continue;
    const blend = edgeBlend(brightness, x, y);
    if (!blend) continue;
    const other = indexOf(x + blend.towards[0], y + blend.towards[1]);
    for (let channel = 0; channel < 3; channel++) {
      picture.bytes[4 * at + channel] = linearToByte(lerp(blend.share, lightOf(at, channel), lightOf(other, channel)));
    }
  }
  return {
    picture,
    blendAt([x, y]) {
      lookAt(raw);
      return edgeBlend(brightness, Math.floor(x), Math.floor(y));
    },
  };
}

/** How many pixels differ from the plain picture, above the horizon and below it. */
export function countChanges(plain: Picture, other: Picture): [sky: number, floor: number] {
  const [before, after] = [plain, other].map(({ bytes }) => new Uint32Array(bytes.buffer));
  const changes: [number, number] = [0, 0];
  for (let at = 0; at < WIDTH * HEIGHT; at++) {
    if (before[at] !== after[at]) changes[at >= HORIZON * WIDTH ? 0 : 1]++;
  }
  return changes;
}

/** The texels behind one pixel of the floor. */
export function filterOf(method: Method, shot: Shot, pixel: Vec2, n: number, blend?: EdgeBlend | null): Filter {
  let parts: (readonly [offset: Vec2, weight: number])[] = [[[0, 0], 1]];
  if (method === "super") parts = sampleOffsets(n).map((offset) => [offset, 1 / (n * n)]);
  if (method === "post" && blend)
    parts = [
      [[0, 0], 1 - blend.share],
      [blend.towards, blend.share],
    ];
  return ([texture], _, visit) => {
    for (const [offset, weight] of parts) {
      const lookup = lookupAt(shot, add(pixel, offset));
      if (lookup) nearestTaps(texture, 0, ...lookup.uv, weight, visit);
    }
  };
}
