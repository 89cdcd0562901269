// The worker: bakes one light map.
import { bake, type LightName } from "./bake.js";

export type Task = [name: LightName, size: number];

self.onmessage = ({ data }: MessageEvent<Task>): void => {
  const picture = bake(...data);
  self.postMessage(picture, { transfer: [picture.bytes.buffer] });
};
