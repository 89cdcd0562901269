// All that the diagrams show is asked of the context here. Nothing is worked out from the calls.
import { cumsum, range } from "d3-array";
import type { RawContext } from "../../../lib/gl/raw-context.js";
import { MIN_FILTERS } from "../../../lib/sampling/types.js";
import type { Picture } from "../../../lib/textures/picture.js";
import { memo } from "../../../lib/ui/memo.js";
import { ATTRIBUTES, FLOAT_BYTES, TEXTURE_CALLS } from "./calls.js";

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
function readFirstLevel(gl: WebGL2RenderingContext, pixels: number): Level {
  texels.fill(0, 0, LARGEST_SIDE);
  gl.readPixels(0, 0, LARGEST_SIDE, LARGEST_SIDE, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(texels.buffer));
  let side = 0;
  while (side < LARGEST_SIDE && texels[side] !== 0) side++;
  return levelAt(0, LARGEST_SIDE, side, pixels);
}

/** Through a buffer, so that one wait fetches them all. */
function readSmallerLevels(gl: WebGL2RenderingContext, texture: WebGLTexture, first: Level): Level[] {
  const sides = range(1, LEVELS_READ)
    .map((level) => first.side >> level)
    .filter((side) => side > 0);
  const starts = [0, ...cumsum(sides, (side) => side * side)];
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, gl.createBuffer());
  gl.bufferData(gl.PIXEL_PACK_BUFFER, 4 * starts[sides.length], gl.STREAM_COPY);
  for (const [index, side] of sides.entries()) {
    attach(gl, texture, index + 1);
    gl.readPixels(0, 0, side, side, gl.RGBA, gl.UNSIGNED_BYTE, 4 * starts[index]);
  }
  gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, texels, 0, starts[sides.length]);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
  return sides.map((side, index) => levelAt(starts[index], side, side, Math.ceil(first.thumbnail.width / 2 ** (index + 1))));
}

/** A level that lies in `texels`, with rows `stride` apart. */
function levelAt(start: number, stride: number, side: number, pixels: number): Level {
  const shown = new Int32Array(pixels * pixels);
  for (let j = 0; j < pixels; j++) {
    const row = start + Math.floor(((j + 0.5) * side) / pixels) * stride;
    for (let i = 0; i < pixels; i++) shown[j * pixels + i] = texels[row + Math.floor(((i + 0.5) * side) / pixels)];
  }
  return { side, thumbnail: { width: pixels, height: pixels, bytes: new Uint8ClampedArray(shown.buffer) } };
}

function attach(gl: WebGL2RenderingContext, texture: WebGLTexture, level: number): void {
  gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, texture, level);
}

/** Binds the texture to the active unit. */
function readFilter(gl: WebGL2RenderingContext, texture: WebGLTexture, parameter: GLenum): string | undefined {
  gl.bindTexture(gl.TEXTURE_2D, texture);
  const value = gl.getTexParameter(gl.TEXTURE_2D, parameter);
  return MIN_FILTERS.find((name) => gl[name] === value);
}

function readLevels(gl: WebGL2RenderingContext, texture: WebGLTexture, thumbnailPixels: number): Level[] {
  const canRead = (level: number): boolean => {
    attach(gl, texture, level);
    return gl.checkFramebufferStatus(gl.FRAMEBUFFER) === gl.FRAMEBUFFER_COMPLETE;
  };
  // A texture that has never been bound cannot be attached.
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.bindFramebuffer(gl.FRAMEBUFFER, gl.createFramebuffer());
  const levels = canRead(0) ? [readFirstLevel(gl, thumbnailPixels)] : [];
  // Level 1 can be attached only if the whole pyramid is there, so the rest need no asking.
  if (levels[0]?.side > 1 && canRead(1)) levels.push(...readSmallerLevels(gl, texture, levels[0]));
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  return levels;
}

/**
 * Reads the state after the calls up to `step`, less the ones that are `off`. Call it last, as it disturbs the bindings.
 * One reader for each figure, so that a removed figure does not hold on to its context.
 */
export function unitReader(): (raw: RawContext, off: string, step: number, thumbnailPixels: number) => UnitState {
  const answersFor = memo((_raw: RawContext, _off: string, _pixels: number) => new Map<string, unknown>());
  // A texture that outlasts a run is unchanged.
  const readers = TEXTURES.map(() => ({ levels: memo(readLevels), min: memo(readFilter), mag: memo(readFilter) }));

  return (raw, off, step, thumbnailPixels) => {
    const { gl, scope } = raw;
    const answers = answersFor(raw, off, thumbnailPixels);
    const made = TEXTURE_CALLS.slice(0, step);
    /** These questions wait for the GPU, so each is asked anew only across a call that could change its answer. */
    function ask<Answer>(question: string, changedBy: readonly string[], read: () => Answer): Answer {
      const key = `${question} ${made.findLastIndex(({ id }) => changedBy.includes(id))}`;
      if (!answers.has(key)) answers.set(key, read());
      return answers.get(key) as Answer;
    }

    const activeUnit = gl.getParameter(gl.ACTIVE_TEXTURE) - gl.TEXTURE0;
    const bindings = UNITS.map((unit) => {
      gl.activeTexture(gl.TEXTURE0 + unit);
      return TEXTURES.map((name) => scope[name]).indexOf(gl.getParameter(gl.TEXTURE_BINDING_2D));
    });
    const textures = TEXTURES.map((name, index): TextureState | undefined => {
      const texture = scope[name];
      if (!texture) return undefined;
      const read = readers[index];
      const levels = ask(`${name} levels`, ["upload", "mipmap"], () => read.levels(gl, texture, thumbnailPixels));
      return {
        minFilter: ask(`${name} min`, [], () => read.min(gl, texture, gl.TEXTURE_MIN_FILTER)),
        magFilter: ask(`${name} mag`, ["filter"], () => read.mag(gl, texture, gl.TEXTURE_MAG_FILTER)),
        levels,
        levelCount: levels.length > 1 ? Math.log2(levels[0].side) + 1 : levels.length,
      };
    });
    const unitOf = (name: string): number => gl.getUniform(scope.program as WebGLProgram, scope[name] as WebGLUniformLocation);
    return {
      samplers: ask("samplers", ["sampler"], () => SAMPLERS.map(unitOf)),
      bindings,
      textures,
      activeUnit,
      unitCount: ask("units", [], () => gl.getParameter(gl.MAX_COMBINED_TEXTURE_IMAGE_UNITS)),
      flipY: gl.getParameter(gl.UNPACK_FLIP_Y_WEBGL),
    };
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
