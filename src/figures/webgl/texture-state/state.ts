// All that the diagrams show is asked of the context here. Nothing is worked out from the calls.
import type { RawContext } from "../../../lib/gl/raw-context.js";
import { MIN_FILTERS } from "../../../lib/sampling/types.js";
import type { Picture } from "../../../lib/textures/picture.js";
import { ATTRIBUTES, FLOAT_BYTES } from "./calls.js";

export const SAMPLERS = ["wall", "poster"] as const;
export const TEXTURES = ["bricks", "fox"] as const;
export const UNITS = [0, 1, 2] as const;
const LARGEST_SIDE = 256;
const LEVELS_READ = 4;

interface Level {
  side: number;
  thumbnail: Picture;
}

export interface TextureState {
  minFilter?: string;
  magFilter?: string;
  levelCount: number;
  /** The first few: each one's side, and its picture at the size of its thumbnail. */
  levels: Level[];
}

export interface UnitState {
  /** For each sampler, its unit. */
  samplers: number[];
  /** For each unit, its texture's place in `TEXTURES`, or −1. */
  bindings: number[];
  /** Undefined for one that has not been created. */
  textures: (TextureState | undefined)[];
  activeUnit: number;
  unitCount: number;
  flipY: boolean;
}

export interface BufferState {
  /** Undefined without a buffer. */
  floats?: Float32Array;
  /** Those that point into it. */
  pointers: { name: string; size: number; stride: number; offset: number; enabled: boolean }[];
}

const texels = new Int32Array(LARGEST_SIDE ** 2);

/** WebGL cannot be asked for a texture's size, but a read past its edge leaves the bytes at zero. */
function readLevel(gl: WebGL2RenderingContext, most: number, pixels: number): Level {
  texels.fill(0, 0, most);
  gl.readPixels(0, 0, most, most, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(texels.buffer));
  let side = 0;
  while (side < most && texels[side] !== 0) side++;
  const shown = new Int32Array(pixels * pixels);
  for (let j = 0; j < pixels; j++) {
    const row = Math.floor(((j + 0.5) * side) / pixels) * most;
    for (let i = 0; i < pixels; i++) shown[j * pixels + i] = texels[row + Math.floor(((i + 0.5) * side) / pixels)];
  }
  return { side, thumbnail: { width: pixels, height: pixels, bytes: new Uint8ClampedArray(shown.buffer) } };
}

/** Binds the texture to the active unit. */
function readTexture(gl: WebGL2RenderingContext, texture: WebGLTexture, thumbnailPixels: number): TextureState {
  gl.bindTexture(gl.TEXTURE_2D, texture);
  const [minFilter, magFilter] = [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER].map((parameter) => {
    const value = gl.getTexParameter(gl.TEXTURE_2D, parameter);
    return MIN_FILTERS.find((name) => gl[name] === value);
  });
  const levels: Level[] = [];
  for (let level = 0, side = LARGEST_SIDE; level < LEVELS_READ && side >= 1; side = levels[level++].side / 2) {
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, level);
    // Level 1 can be attached only if the whole pyramid is there, so the rest need no asking.
    if (level < 2 && gl.checkFramebufferStatus(gl.FRAMEBUFFER) !== gl.FRAMEBUFFER_COMPLETE) break;
    levels.push(readLevel(gl, side, Math.ceil(thumbnailPixels / 2 ** level)));
  }
  return { minFilter, magFilter, levels, levelCount: levels.length > 1 ? Math.log2(levels[0].side) + 1 : levels.length };
}

/** Call it last: looking into the textures disturbs the bindings. */
export function readUnits({ gl, scope }: RawContext, thumbnailPixels: number): UnitState {
  const activeUnit = gl.getParameter(gl.ACTIVE_TEXTURE) - gl.TEXTURE0;
  const bindings = UNITS.map((unit) => {
    gl.activeTexture(gl.TEXTURE0 + unit);
    return TEXTURES.findIndex((name) => scope[name] === gl.getParameter(gl.TEXTURE_BINDING_2D));
  });
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  const textures = TEXTURES.map((name) => (scope[name] ? readTexture(gl, scope[name], thumbnailPixels) : undefined));
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  return {
    samplers: SAMPLERS.map((name) => gl.getUniform(scope.program as WebGLProgram, scope[name] as WebGLUniformLocation)),
    bindings,
    textures,
    activeUnit,
    unitCount: gl.getParameter(gl.MAX_COMBINED_TEXTURE_IMAGE_UNITS),
    flipY: gl.getParameter(gl.UNPACK_FLIP_Y_WEBGL),
  };
}

export function readBuffer({ gl }: RawContext): BufferState {
  if (!gl.getParameter(gl.ARRAY_BUFFER_BINDING)) return { pointers: [] };
  const floats = new Float32Array(gl.getBufferParameter(gl.ARRAY_BUFFER, gl.BUFFER_SIZE) / FLOAT_BYTES);
  if (floats.length > 0) gl.getBufferSubData(gl.ARRAY_BUFFER, 0, floats);
  const pointers = ATTRIBUTES.flatMap(({ name }, location) => {
    if (!gl.getVertexAttrib(location, gl.VERTEX_ATTRIB_ARRAY_BUFFER_BINDING)) return [];
    return {
      name,
      size: gl.getVertexAttrib(location, gl.VERTEX_ATTRIB_ARRAY_SIZE),
      stride: gl.getVertexAttrib(location, gl.VERTEX_ATTRIB_ARRAY_STRIDE),
      offset: gl.getVertexAttribOffset(location, gl.VERTEX_ATTRIB_ARRAY_POINTER),
      enabled: gl.getVertexAttrib(location, gl.VERTEX_ATTRIB_ARRAY_ENABLED),
    };
  });
  return { floats, pointers };
}
