// The worker: takes a picture through a file format and back.
import type { Picture } from "../../../lib/textures/picture.js";
import { storeAsFile } from "./formats.js";

export interface Task {
  /** Sent only when it changes. */
  picture?: Picture;
  type: string;
  quality?: number;
}

let picture: Picture;

self.onmessage = ({ data }: MessageEvent<Task>): void => {
  picture = data.picture ?? picture;
  // A rejection alone would never reach the page, which would wait for ever.
  storeAsFile(picture, data.type, data.quality).then(
    (stored) => self.postMessage(stored, { transfer: [stored.decoded.bytes.buffer] }),
    reportError,
  );
};
