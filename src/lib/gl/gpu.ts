import { type ProgramInfo, setUniforms } from "twgl.js";
import { sameItems } from "../same-items.js";
import type { Sampler, Vec2, Vec4 } from "../sampling/types.js";
import { bindGeometry, createVertexArray, deleteVertexArray, type Geometry, type VertexArray } from "./geometry.js";
import { compileProgram, type Shader } from "./programs.js";
import { Resources } from "./resources.js";
import { createTarget, deleteTarget, type Target } from "./targets.js";
import { CLAMPED, createSampler, type TextureOptions, type TextureSource, TRILINEAR, uploadTexture } from "./textures.js";

type BlendFactor = "ZERO" | "ONE" | "SRC_COLOR" | "DST_COLOR" | "SRC_ALPHA" | "ONE_MINUS_SRC_ALPHA";

/** Everything that one draw depends on. No state carries over from the last. */
export interface DrawCall {
  /** Or a program that is already linked, with its attributes at the usual locations. */
  shader: Shader | ProgramInfo;
  /** Without one, the shader covers the whole picture, with no depth test. */
  geometry?: Geometry;
  uniforms?: Record<string, unknown>;
  /** Draws once with each of these further uniforms, in order. */
  each?: readonly Record<string, unknown>[];
  depth?: "LESS" | "LEQUAL" | "EQUAL" | "ALWAYS";
  depthWrite?: boolean;
  /** Source and destination factors. Alpha always composites "over". */
  blend?: readonly [BlendFactor, BlendFactor];
  cull?: "BACK" | "FRONT";
  primitive?: "TRIANGLES" | "LINES" | "POINTS";
  instances?: number;
}

/** The value of a sampler uniform. */
export interface BoundTexture {
  texture: WebGLTexture | null;
  sampler: WebGLSampler;
}

// Every WebGL2 implementation offers at least four samples for RGBA8.
const MSAA_SAMPLES = 4;

/** Draws from plain data. Shaders, meshes and pictures are uploaded on first use and known by identity. */
export class Gpu {
  readonly resources = new Resources();
  /** The size of the picture being drawn. */
  size: Vec2 = [1, 1];
  private framebuffer: WebGLFramebuffer | null = null;
  private mode: readonly unknown[] = [];
  private readonly programs = new WeakMap<Shader, ProgramInfo>();
  private readonly contents = new WeakMap<object, readonly unknown[]>();

  constructor(readonly gl: WebGL2RenderingContext) {}

  /** Draws a picture into the bottom left corner of the shared canvas, which only ever grows. Without a ground it starts clear. */
  render<T>([width, height]: Vec2, antialias: boolean, draw: () => T, ground?: Vec4): T {
    const { gl } = this;
    // Always wider than the picture: software WebGL rounds samples another way when they fill the canvas exactly.
    if (gl.canvas.width <= width) gl.canvas.width = width + 1;
    if (gl.canvas.height < height) gl.canvas.height = height;
    const result = this.drawInto({ width, height, framebuffer: null }, antialias, draw, ground);
    this.resources.sweep();
    return result;
  }

  /**
   * Draws off screen and returns the result as a texture, valid until the next draw under that name.
   * With `contents`, all that the picture depends on, it is drawn again only when one of them changes.
   */
  renderToTexture(
    name: string,
    [width, height]: Vec2,
    draw: () => void,
    options: Partial<Sampler> & { antialias?: boolean; contents?: readonly unknown[] } = {},
  ): BoundTexture {
    const { gl } = this;
    const { antialias = false, contents, ...overrides } = options;
    const sampler: Sampler = { minFilter: "LINEAR", magFilter: "LINEAR", ...CLAMPED, ...overrides };
    const target = this.target(name, width, height, 0);
    this.refresh(target, contents, () => {
      this.drawInto(target, antialias, draw);
      if (!sampler.minFilter.includes("MIPMAP")) return;
      gl.bindTexture(gl.TEXTURE_2D, target.texture);
      gl.generateMipmap(gl.TEXTURE_2D);
    });
    return { texture: target.texture, sampler: this.sampler(sampler) };
  }

  /** Calls `fill`, unless the target was last filled from the same `contents`. */
  refresh(target: object, contents: readonly unknown[] | undefined, fill: () => void): void {
    const held = this.contents.get(target);
    if (contents && held && sameItems(held, contents)) return;
    this.contents.delete(target);
    fill();
    if (contents) this.contents.set(target, contents);
  }

  /** Draws off screen and returns the RGBA bytes, bottom row first. It waits for the GPU. */
  readBack([width, height]: Vec2, draw: () => void): Uint8ClampedArray<ArrayBuffer> {
    const { gl } = this;
    const bytes = new Uint8ClampedArray(width * height * 4);
    this.drawInto(this.target("read back", width, height, 0), false, () => {
      draw();
      gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
    });
    return bytes;
  }

  /** Colours are premultiplied and in sRGB. */
  clear(color: Vec4 = [0, 0, 0, 0]): void {
    const { gl } = this;
    gl.depthMask(true);
    gl.clearColor(...color);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  }

  draw(call: DrawCall): void {
    const { shader, geometry, uniforms = {}, each = [{}], primitive = "TRIANGLES", instances = 1 } = call;
    const { gl } = this;
    const program = "program" in shader ? shader : this.compiled(shader);
    gl.useProgram(program.program);
    setUniforms(program, uniforms);
    this.setMode(call);

    if (geometry) bindGeometry(gl, this.vertexArray(geometry), geometry);
    else gl.bindVertexArray(null);
    for (const own of each) {
      setUniforms(program, own);
      if (geometry?.indices) gl.drawElementsInstanced(gl[primitive], geometry.indices.length, gl.UNSIGNED_INT, 0, instances);
      else gl.drawArraysInstanced(gl[primitive], 0, geometry ? geometry.position.length / 3 : 3, instances);
    }
  }

  /** Trilinear and repeating, unless the options say otherwise. */
  texture(source: TextureSource, options: TextureOptions = {}): BoundTexture {
    const { gl } = this;
    const { srgb = true } = options;
    const texture = this.resources.use(
      source,
      srgb ? "colours" : "data",
      () => uploadTexture(gl, source, srgb),
      (made) => gl.deleteTexture(made),
    );
    return { texture, sampler: this.sampler(options) };
  }

  sampler(options: Partial<Sampler> = {}): WebGLSampler {
    const { gl } = this;
    const { minFilter, magFilter, wrapS, wrapT, maxAnisotropy } = options;
    return this.resources.use(
      "sampler",
      `${minFilter} ${magFilter} ${wrapS} ${wrapT} ${maxAnisotropy}`,
      () => createSampler(gl, { ...TRILINEAR, ...options }),
      (made) => gl.deleteSampler(made),
    );
  }

  private compiled(shader: Shader): ProgramInfo {
    const program = this.programs.get(shader) ?? compileProgram(this.gl, shader);
    this.programs.set(shader, program);
    return program;
  }

  private vertexArray(geometry: Geometry): VertexArray {
    const { gl } = this;
    const make = (): VertexArray => createVertexArray(gl);
    return this.resources.use(geometry.name ?? geometry, "geometry", make, (array) => deleteVertexArray(gl, array));
  }

  private target(name: string, width: number, height: number, samples: number): Target {
    const { gl } = this;
    const make = (): Target => createTarget(gl, width, height, samples);
    return this.resources.use(name, `${width}×${height}`, make, (target) => deleteTarget(gl, target));
  }

  /** Clears a framebuffer, draws into it, and goes back to the picture that was being drawn. */
  drawInto<T>(
    { width, height, framebuffer }: Pick<Target, "width" | "height"> & { framebuffer: WebGLFramebuffer | null },
    antialias: boolean,
    draw: () => T,
    ground?: Vec4,
  ): T {
    const { gl, framebuffer: outerFramebuffer, size: outerSize } = this;
    // Named after its destination, so that a pass inside a pass never shares samples with it.
    const name = framebuffer ? "samples off screen" : "samples";
    const samples = antialias ? this.target(name, width, height, MSAA_SAMPLES).framebuffer : null;
    try {
      this.bind(samples ?? framebuffer, [width, height]);
      this.clear(ground);
      const result = draw();
      if (samples) {
        gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, framebuffer);
        gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
      }
      return result;
    } finally {
      this.bind(outerFramebuffer, outerSize);
    }
  }

  private bind(framebuffer: WebGLFramebuffer | null, size: Vec2): void {
    this.framebuffer = framebuffer;
    this.size = size;
    this.gl.bindFramebuffer(this.gl.FRAMEBUFFER, framebuffer);
    this.gl.viewport(0, 0, ...size);
  }

  /** Depth, blending and culling. Most draws of a picture share them, and each call to GL has its cost. */
  private setMode({ geometry, depth = "LESS", depthWrite = true, blend, cull }: DrawCall): void {
    const { gl } = this;
    const mode = [geometry !== undefined, depth, blend?.[0], blend?.[1], cull];
    gl.depthMask(depthWrite);
    if (sameItems(mode, this.mode)) return;
    this.mode = mode;
    this.switchTo(gl.DEPTH_TEST, geometry !== undefined);
    gl.depthFunc(gl[depth]);
    this.switchTo(gl.BLEND, blend !== undefined);
    if (blend) gl.blendFuncSeparate(gl[blend[0]], gl[blend[1]], gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    this.switchTo(gl.CULL_FACE, cull !== undefined);
    if (cull) gl.cullFace(gl[cull]);
  }

  private switchTo(capability: GLenum, on: boolean): void {
    if (on) this.gl.enable(capability);
    else this.gl.disable(capability);
  }
}
