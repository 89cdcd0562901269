// In software, the pictures of one draw are fetched together at its end. Script runs slowly after each wait for
// WebGL, so one wait in place of several saves about a quarter of a draw's script time.
import { ContextLostError } from "./context.js";
import { type Copy, copyOut, putRead, roomToRead } from "./copy-out.js";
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
const waiting: { copy: Copy; offset: number }[] = [];

/** As `copyOut`, but the picture may not be shown until `deliverCopies`. */
export function queueCopy({ gl, resources }: Gpu, copy: Copy): void {
  if (gl.isContextLost()) return;
  if (!isSoftware(gl)) {
    copyOut(gl, copy);
    return;
  }
  const length = 4 * copy.region[2] * copy.region[3];
  const needed = used + length;
  const make = (): Store => ({ gl, buffer: gl.createBuffer(), room: 0 });
  const present = resources.use("copies", "", make, ({ buffer }) => gl.deleteBuffer(buffer));
  if (present !== store || needed > present.room) deliverCopies();
  store = present;
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, store.buffer);
  if (needed > store.room) {
    // With some to spare, as in `roomToRead`.
    store.room = 1.5 * needed;
    // Chromium warns at each use of a STREAM_READ buffer that has no fence.
    gl.bufferData(gl.PIXEL_PACK_BUFFER, store.room, gl.STREAM_COPY);
  }
  gl.readPixels(...copy.region, gl.RGBA, gl.UNSIGNED_BYTE, used);
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
  waiting.push({ copy, offset: used });
  used += length;
}

export function deliverCopies(): void {
  if (!store || used === 0) return;
  const { gl, buffer } = store;
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, buffer);
  gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, roomToRead(used));
  gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
  const copies = waiting.splice(0);
  used = 0;
  if (gl.isContextLost()) throw new ContextLostError();
  for (const { copy, offset } of copies) putRead(offset, copy);
}
