import type { BoundTexture, Gpu } from "../../../lib/gl/gpu.js";
import { isSoftware } from "../../../lib/gl/software.js";
import { CLAMPED } from "../../../lib/gl/textures.js";

// In software, Chromium maps fresh memory for any upload much larger than this, which takes four times as long.
const BAND_BYTES = 2 ** 18;

function createEmpty(gl: WebGL2RenderingContext, side: number): WebGLTexture {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texStorage2D(gl.TEXTURE_2D, Math.log2(side) + 1, gl.SRGB8_ALPHA8, side, side);
  return texture;
}

/** Top row first and premultiplied, as the canvas holds it. Having the browser change either doubles the time. */
function uploadCanvas(gl: WebGL2RenderingContext, texture: WebGLTexture, canvas: HTMLCanvasElement): void {
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
  const { width, height } = canvas;
  const rows = isSoftware(gl) ? Math.min(BAND_BYTES / (4 * width), height) : height;
  for (let row = 0; row < height; row += rows) {
    gl.pixelStorei(gl.UNPACK_SKIP_ROWS, row);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, row, width, rows, gl.RGBA, gl.UNSIGNED_BYTE, canvas);
  }
  gl.generateMipmap(gl.TEXTURE_2D);
  // The context is shared with other figures.
  gl.pixelStorei(gl.UNPACK_SKIP_ROWS, 0);
  gl.pixelStorei(gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL, false);
}

/** A texture that is copied from a canvas, with a count of the copies made in the last second. */
export class LiveTexture {
  private recent: { at: number; bytes: number }[] = [];

  /** Uploads unless the texture already holds this `version` of the canvas, which is known by identity. */
  bind(gpu: Gpu, canvas: HTMLCanvasElement, version: object): BoundTexture {
    const { gl } = gpu;
    const make = (): { texture: WebGLTexture; version?: object } => ({ texture: createEmpty(gl, canvas.width) });
    const held = gpu.resources.use(this, String(canvas.width), make, ({ texture }) => gl.deleteTexture(texture));
    if (held.version !== version) {
      held.version = version;
      uploadCanvas(gl, held.texture, canvas);
      this.recent.push({ at: performance.now(), bytes: 4 * canvas.width * canvas.height });
    }
    return { texture: held.texture, sampler: gpu.sampler(CLAMPED) };
  }

  /** The bytes of each upload in the last second. */
  lastSecond(): number[] {
    const now = performance.now();
    this.recent = this.recent.filter(({ at }) => now - at < 1000);
    return this.recent.map(({ bytes }) => bytes);
  }
}
