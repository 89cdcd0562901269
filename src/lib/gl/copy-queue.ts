// In software, the pictures of one draw are fetched together at its end. Script runs slowly after each wait for
// WebGL, so one wait in place of several saves about a quarter of a draw's script time.
import type { Vec2 } from "../sampling/types.js";
import { ContextLostError } from "./context.js";
import { copyOut, type Destination, putRead, roomToRead } from "./copy-out.js";
import type { Gpu } from "./gpu.js";
import { isSoftware } from "./software.js";

/** Holds the pictures on the GL side, one after another. */
interface Store {
  gl: WebGL2RenderingContext;
  buffer: WebGLBuffer;
  room: number;
}

/** The one that the waiting pictures are in. */
let store: Store | undefined;
let used = 0;
const waiting: { size: Vec2; offset: number; destination: Destination; solid: boolean }[] = [];

/** As `copyOut`, but the picture may not be shown until `deliverCopies`. */
export function queueCopy({ gl, resources }: Gpu, size: Vec2, solid: boolean, destination: Destination): void {
  if (gl.isContextLost()) return;
  if (!isSoftware(gl)) {
    copyOut(gl, size, solid, destination);
    return;
  }
  const length = 4 * size[0] * size[1];
  const needed = used + length;
  const make = (): Store => ({ gl, buffer: gl.createBuffer(), room: 0 });
  const present = resources.use("copies", "", make, ({ buffer }) => gl.deleteBuffer(buffer));
  if (present !== store || needed > present.room) deliverCopies();
  store = present;
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, store.buffer);
  if (needed > store.room) {
    store.room = needed;
    // Chromium warns at each use of a STREAM_READ buffer that has no fence.
    gl.bufferData(gl.PIXEL_PACK_BUFFER, needed, gl.STREAM_COPY);
  }
  gl.readPixels(0, 0, size[0], size[1], gl.RGBA, gl.UNSIGNED_BYTE, used);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
  waiting.push({ size, offset: used, destination, solid });
  used += length;
}

export function deliverCopies(): void {
  if (!store || used === 0) return;
  const { gl, buffer } = store;
  const bytes = roomToRead(used);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
  gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, bytes, 0, used);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
  const copies = waiting.splice(0);
  used = 0;
  if (gl.isContextLost()) throw new ContextLostError();
  for (const { size, offset, destination, solid } of copies)
    putRead({ width: size[0], height: size[1], bytes: bytes.subarray(offset) }, solid, destination);
}
