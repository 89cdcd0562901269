import { flipRows, flipRowsInto, type Picture } from "./picture.js";

function createContext(width: number, height: number): CanvasRenderingContext2D {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The browser gave no 2D canvas.");
  return context;
}

/** Draws with the 2D canvas, y down as usual, and returns the picture the right way up. */
export function drawPicture(width: number, height: number, draw: (context: CanvasRenderingContext2D) => void): Picture {
  const context = createContext(width, height);
  draw(context);
  return flipRows({ width, height, bytes: context.getImageData(0, 0, width, height).data });
}

// Fresh memory costs more than the copy into it, so this much is kept: enough for 512 × 512.
const SCRATCH_BYTES = 2 ** 20;
let scratch: ArrayBuffer | undefined;

/** Valid until the next call. */
function toPassingImageData(picture: Picture): ImageData {
  const { length } = picture.bytes;
  scratch ??= new ArrayBuffer(SCRATCH_BYTES);
  const room = new Uint8ClampedArray(length <= SCRATCH_BYTES ? scratch : new ArrayBuffer(length), 0, length);
  return new ImageData(flipRowsInto(picture, room).bytes, picture.width, picture.height);
}

/** Copies a picture, pixel for pixel, to a place in a canvas. */
export function putPicture(context: CanvasRenderingContext2D, picture: Picture | ImageData, x = 0, y = 0): void {
  context.putImageData("bytes" in picture ? toPassingImageData(picture) : picture, x, y);
}

const canvases = new WeakMap<Picture, HTMLCanvasElement>();

/** The picture as something that `drawImage` takes, made once. */
export function toCanvas(picture: Picture): HTMLCanvasElement {
  let canvas = canvases.get(picture);
  if (!canvas) {
    const context = createContext(picture.width, picture.height);
    putPicture(context, picture);
    canvas = context.canvas;
    canvases.set(picture, canvas);
  }
  return canvas;
}

const reused = new WeakMap<object, CanvasRenderingContext2D>();

/** For passing pictures: puts one in the top left of its owner's canvas, as making a canvas costs more than filling it. */
export function onCanvasOf(owner: object, picture: Picture | ImageData): HTMLCanvasElement {
  const { width, height } = picture;
  let context = reused.get(owner);
  if (!context || context.canvas.width < width || context.canvas.height < height) {
    context = createContext(width + 1, height + 1);
    reused.set(owner, context);
  }
  putPicture(context, picture);
  return context.canvas;
}
