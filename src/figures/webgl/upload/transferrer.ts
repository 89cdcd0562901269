import { range, sum } from "d3-array";
import { type PixelTransfer, transferPixel } from "../../../lib/sampling/pixel-transfer.js";
import type { Picture } from "../../../lib/textures/picture.js";

/** `clipped` is the share of the red, green and blue values that left 0 to 1. Each result overwrites the last. */
export type Transferrer = (transfer: PixelTransfer) => { result: Picture; clipped: number };

/** A texel at a time, with red in the lowest byte. */
function lookUpChannels(from: Int32Array, table: Int32Array, to: Int32Array): void {
  for (let at = 0; at < from.length; at++) {
    const texel = from[at];
    to[at] = table[texel & 255] | (table[(texel >> 8) & 255] << 8) | (table[(texel >> 16) & 255] << 16) | (255 << 24);
  }
}

/** Does beforehand all that no slider changes. A byte has only 256 values, so each is transferred just once. */
export function pictureTransferrer(picture: Picture): Transferrer {
  const before = new Int32Array(picture.bytes.slice().buffer);
  const after = new Int32Array(before.length);
  const counts = new Int32Array(256);
  for (let at = 0; at < picture.bytes.length; at++) if (at % 4 !== 3) counts[picture.bytes[at]]++;

  return (transfer) => {
    const steps = range(256).map((byte) => transferPixel(byte / 255, transfer));
    lookUpChannels(before, new Int32Array(steps.map(({ stored }) => Math.round(255 * stored))), after);
    const clipped = sum(steps, ({ biased }, byte) => (biased < 0 || biased > 1 ? counts[byte] : 0));
    return { result: { ...picture, bytes: new Uint8ClampedArray(after.buffer) }, clipped: clipped / (3 * before.length) };
  };
}
