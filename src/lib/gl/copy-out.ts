// From a WebGL canvas to a panel's 2D canvas, by the way that is quicker on this machine.

import type { Region } from "../geometry/region.js";
import { type AnyContext, isSoftware } from "./software.js";

// The pictures as GL gives them, and after those room for one as a canvas takes it.
let room = new Int32Array(0);
let readEnd = 0;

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

export interface Copy {
  /** What is fetched. The rest of the destination is left clear. */
  region: Region;
  /** No pixel is translucent, so premultiplying made no difference. */
  solid: boolean;
  /** Asked for only once the pixels are there, so that a lost context leaves the old picture in place. */
  destination(): CanvasRenderingContext2D;
}

/** Room for so many bytes from GL, until the next call. */
export function roomToRead(length: number): Uint8Array {
  readEnd = length / 4;
  // With some to spare, or a region that grows in a drag would need fresh memory at every step.
  if (room.length < 2 * readEnd + 3) room = new Int32Array(3 * readEnd + 3);
  return new Uint8Array(room.buffer, 0, length);
}

/** Shows a region's pixels, which GL put so many bytes into that room: bottom row first, and premultiplied. */
export function putRead(offset: number, { region: [x, y, width, height], solid, destination }: Copy): void {
  const count = width * height;
  // Within one array, since a view of each row would be most of a draw's garbage.
  for (let from = offset / 4, to = readEnd + count - width; to >= readEnd; from += width, to -= width)
    room.copyWithin(to, from, from + width);
  if (!solid) undoPremultiplying(room.subarray(readEnd), count);
  const context = destination();
  const { canvas } = context;
  if (count < canvas.width * canvas.height) context.clearRect(0, 0, canvas.width, canvas.height);
  context.putImageData(
    new ImageData(new Uint8ClampedArray(room.buffer, 4 * readEnd, 4 * count), width, height),
    x,
    canvas.height - y - height,
  );
}

/**
 * Replaces the destination's picture with a region of the GL canvas. Their bottom left corners coincide.
 * A GPU copies without waiting. In software `drawImage` reads the whole canvas back, at many times the cost of `readPixels`.
 */
export function copyOut(gl: AnyContext, copy: Copy): void {
  if (gl.isContextLost()) return;
  const [x, y, width, height] = copy.region;
  if (!isSoftware(gl)) {
    const context = copy.destination();
    const { canvas } = context;
    context.clearRect(0, 0, canvas.width, canvas.height);
    context.drawImage(gl.canvas, x, gl.canvas.height - y - height, width, height, x, canvas.height - y - height, width, height);
    return;
  }
  gl.readPixels(x, y, width, height, gl.RGBA, gl.UNSIGNED_BYTE, roomToRead(4 * width * height));
  if (!gl.isContextLost()) putRead(0, copy);
}
