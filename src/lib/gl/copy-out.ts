// From a WebGL canvas to a panel's 2D canvas, by the way that is quicker on this machine.
import type { Vec2 } from "../sampling/types.js";
import { flipRowsInto, type Picture } from "../textures/picture.js";
import { type AnyContext, isSoftware } from "./software.js";

// The picture as GL gives it, and as a canvas takes it.
let read = new Uint8ClampedArray(0);
let shown = new Int32Array(0);

/** 255 ÷ alpha, with 15 binary places. */
const GAINS = Int32Array.from({ length: 256 }, (_, alpha) => (alpha > 0 ? Math.round((255 << 15) / alpha) : 0));

/** A pixel, with red in its lowest byte, as it was before its colour was multiplied by its alpha. */
function straight(pixel: number): number {
  const gain = GAINS[pixel >>> 24];
  const red = Math.min(((pixel & 255) * gain + 0x4000) >> 15, 255);
  const green = Math.min((((pixel >> 8) & 255) * gain + 0x4000) >> 15, 255);
  const blue = Math.min((((pixel >> 16) & 255) * gain + 0x4000) >> 15, 255);
  return (pixel & (255 << 24)) | red | (green << 8) | (blue << 16);
}

/** Four at a time, since nearly all runs are wholly opaque or wholly clear. */
function undoPremultiplying(pixels: Int32Array, count: number): void {
  for (let at = 0; at < count; at += 4) {
    const all = pixels[at] & pixels[at + 1] & pixels[at + 2] & pixels[at + 3];
    const any = pixels[at] | pixels[at + 1] | pixels[at + 2] | pixels[at + 3];
    if (all >> 24 !== -1 && any >> 24 !== 0) for (let next = at; next < at + 4; next++) pixels[next] = straight(pixels[next]);
  }
}

/** Asked for only once the pixels are there, so that a lost context leaves the old picture in place. */
export type Destination = () => CanvasRenderingContext2D;

/** Room for so many bytes from GL, until the next call. */
export function roomToRead(length: number): Uint8ClampedArray<ArrayBuffer> {
  if (read.length < length) read = new Uint8ClampedArray(length);
  return read;
}

/** Shows pixels as GL gives them: bottom row first, and premultiplied, which makes no difference to `solid` ones. */
export function putRead(picture: Picture, solid: boolean, destination: Destination): void {
  const { width, height } = picture;
  const count = width * height;
  if (shown.length < count + 3) shown = new Int32Array(count + 3);
  const { bytes } = flipRowsInto(picture, new Uint8ClampedArray(shown.buffer, 0, 4 * count));
  if (!solid) undoPremultiplying(shown, count);
  destination().putImageData(new ImageData(bytes, width, height), 0, 0);
}

/**
 * Replaces the destination's picture with the bottom left corner of the GL canvas.
 * A GPU copies without waiting. In software `drawImage` reads the whole canvas back, at many times the cost of `readPixels`.
 */
export function copyOut(gl: AnyContext, [width, height]: Vec2, solid: boolean, destination: Destination): void {
  if (gl.isContextLost()) return;
  if (!isSoftware(gl)) {
    const context = destination();
    context.clearRect(0, 0, width, height);
    context.drawImage(gl.canvas, 0, gl.canvas.height - height, width, height, 0, 0, width, height);
    return;
  }
  const bytes = roomToRead(4 * width * height);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(bytes.buffer));
  if (!gl.isContextLost()) putRead({ width, height, bytes }, solid, destination);
}
