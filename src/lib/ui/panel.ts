import { type Bounds, type Region, regionOf, WHOLE } from "../geometry/region.js";
import type { Vec2 } from "../geometry/vector.js";
import { copyOut } from "../gl/copy-out.js";
import { queueCopy } from "../gl/copy-queue.js";
import type { Gpu } from "../gl/gpu.js";
import { putPicture } from "../textures/canvas.js";
import type { Picture } from "../textures/picture.js";
import { el, setHidden, setText } from "./dom.js";
import { watchDrag } from "./drag.js";
import { Handles } from "./handles.js";
import { type Dependence, KeptPicture } from "./kept-picture.js";
import { MarkLayer } from "./marks.js";
import { memo } from "./memo.js";
import { Pen } from "./pen.js";
import type { Stage } from "./stage.js";
import { fromPixels, UNIT_VIEW, type View } from "./view.js";

export interface PanelOptions<Name extends string = string> extends Dependence<Name> {
  title: string;
  /** A few quiet words after the title, such as what to drag. */
  note?: string;
  /** Width over height; 4/3 unless given. */
  aspect?: number;
  /** Where a phone needs another shape. Such a panel lays itself out from its `size`. */
  phoneAspect?: number;
  /** Has a line to itself on a phone, where the rest of its row stand in columns. */
  phoneWide?: boolean;
  /** No tinted ground behind the picture. */
  plain?: boolean;
  /**
   * What WebGL draws here starts clear, and may be partly so. Without this it starts as the ground, and each pixel
   * must end wholly opaque or wholly clear, which spares software WebGL a pass over them.
   */
  translucent?: boolean;
}

export interface PaintOptions {
  /** Where pixels are the lesson: exactly so many, each enlarged to a whole number of device pixels. */
  pixels?: Vec2;
  /** Smooths the edges of triangles. Worth its cost for meshes only. */
  antialias?: boolean;
  /** A number that the picture follows too, though it comes from parameters that the panel ignores. */
  derived?: number;
  /** All that is drawn lies in here, so that no more need be fetched from WebGL. */
  within?: Bounds;
}

// Past this a smooth picture looks no sharper, and only costs more.
const MOST_PIXELS = 1_000_000;

/** Three layers: one picture a draw (`paint`, `image` or `paint2d`), then marks and handles over it (`draw`). */
export class Panel {
  readonly aspect: number;
  readonly element: HTMLElement;
  readonly frame: HTMLElement;
  private readonly title = el("b");
  private readonly note = el("span");
  private readonly canvas = el("canvas", { width: 1, height: 1 });
  private readonly marks = new MarkLayer();
  private readonly surface = el("div", { class: "tn-surface", role: "group" }, this.canvas, this.marks.element);
  private readonly handles = new Handles(
    this.surface,
    (event) => this.locate(event),
    () => this.stage.flush(),
  );
  private context?: CanvasRenderingContext2D;
  private frameSize: Vec2 = [0, 0];
  private pixels?: Vec2;
  /** What the canvas shows, if it came from `image`. */
  private held?: object;
  private readonly kept: KeptPicture;
  private readonly translucent: boolean;
  /** The canvas holds a picture from WebGL that is said to have no translucent pixel. */
  private solid = false;
  /** Keeps alive what the kept picture used on the GPU, so that the next one need not upload it again. */
  private renew?: () => void;
  private view = UNIT_VIEW;
  private readonly showTitle = memo((title: string) => {
    setText(this.title, title);
    this.surface.setAttribute("aria-label", title);
  });
  private readonly showNote = memo((note: string) => setText(this.note, note));
  /** Without a size, it fills the frame. */
  private readonly fitSurface = memo((width?: number, height?: number) => {
    Object.assign(this.surface.style, width ? { width: `${width}px`, height: `${height}px` } : { width: "", height: "" });
    this.frame.classList.toggle("tn-pixels", width !== undefined);
  });

  constructor(
    {
      title,
      note = "",
      aspect = 4 / 3,
      phoneAspect = aspect,
      phoneWide,
      plain,
      translucent = false,
      ...dependence
    }: PanelOptions,
    private readonly stage: Pick<Stage<unknown>, "withGpu" | "rgba" | "report" | "flush" | "stopIfRehearsing">,
  ) {
    this.aspect = aspect;
    this.translucent = translucent;
    this.kept = new KeptPicture(dependence);
    this.frame = el(
      "div",
      { class: plain ? "tn-frame tn-plain" : "tn-frame", style: `--phone-aspect: ${phoneAspect}` },
      this.surface,
    );
    this.element = el("div", { class: "tn-panel" }, el("div", { class: "tn-caption" }, this.title, " ", this.note), this.frame);
    if (phoneWide) this.element.style.setProperty("--phone-columns", "1");
    this.caption(title, note);
  }

  /** In CSS pixels. */
  get size(): Vec2 {
    if (this.frameSize[0] === 0) {
      const { width, height } = this.frame.getBoundingClientRect();
      this.resize([width, height]);
    }
    const [width, height] = this.frameSize;
    if (!this.pixels) return [Math.max(width, 1), Math.max(height, 1)];
    const fit = Math.min(width / this.pixels[0], height / this.pixels[1]) * devicePixelRatio + 1e-3;
    const zoom = (fit >= 1 ? Math.floor(fit) : fit) / devicePixelRatio;
    return [this.pixels[0] * zoom, this.pixels[1] * zoom];
  }

  /** True if the new size calls for a new picture. */
  resize(measured: Vec2): boolean {
    // Firefox's measures of one box differ in their last bits, which would move marks that lie on a tie.
    const [width, height] = measured.map((side) => Math.round(side * 1000) / 1000);
    const changed = width !== this.frameSize[0] || height !== this.frameSize[1];
    this.frameSize = [width, height];
    return changed && width > 0;
  }

  caption(title: string, note?: string): void {
    this.showTitle(title);
    if (note !== undefined) this.showNote(note);
  }

  show(shown: boolean): void {
    setHidden(this.element, !shown);
  }

  /** Draws with WebGL. Without WebGL2 the figure says so. */
  paint(draw: (gpu: Gpu) => void, { pixels, antialias = false, derived, within = WHOLE }: PaintOptions = {}): void {
    this.ownPixels(pixels);
    const { report } = this.stage;
    if (this.kept.suits(report, derived)) {
      this.renew?.();
      return;
    }
    const draft = report.draft && !pixels;
    if (draft) report.final = false;
    const size = pixels ?? this.deviceSize(draft ? 0.5 : 1);
    const solid = !this.translucent;
    // Exact pixels have no ground behind them.
    const ground = solid && !pixels ? this.stage.rgba("panel") : undefined;
    this.renew = this.stage.withGpu((gpu) => {
      const renew = gpu.resources.track(() => gpu.render(size, antialias && !draft, () => draw(gpu), ground));
      const destination = (): CanvasRenderingContext2D => {
        const context = this.sized(size, solid);
        if (!draft) this.kept.keep(report, derived);
        return context;
      };
      queueCopy(gpu, { region: regionOf(within, size), solid, destination });
      return renew;
    });
  }

  /** Shows a region of another context's canvas, which is as large as `deviceSize`. */
  copyFrom(gl: WebGL2RenderingContext, region: Region): void {
    this.ownPixels(undefined);
    const solid = !this.translucent;
    copyOut(gl, { region, solid, destination: () => this.sized(this.deviceSize(), solid) });
  }

  /** Shows a picture made on the CPU: stretched smoothly, or with `crisp` as whole device pixels. */
  image(picture: Picture | ImageData, { crisp = false } = {}): void {
    const size: Vec2 = [picture.width, picture.height];
    this.ownPixels(crisp ? size : undefined);
    if (picture !== this.held) putPicture(this.sized(size), picture);
    this.held = picture;
  }

  /** Two crisp pictures of one size: the first up to a column, and the second from there on. */
  wipe(first: ImageData, second: ImageData, column: number): void {
    const { width, height } = first;
    this.ownPixels([width, height]);
    const context = this.blank([width, height]);
    context.putImageData(first, 0, 0, 0, 0, column, height);
    context.putImageData(second, 0, 0, column, 0, width - column, height);
  }

  /** Draws with the 2D canvas, in CSS pixels with y down. For what would be too many marks. False if the picture was kept. */
  paint2d(
    draw: (context: CanvasRenderingContext2D, size: Vec2) => void,
    { derived }: Pick<PaintOptions, "derived"> = {},
  ): boolean {
    this.ownPixels(undefined);
    if (this.kept.suits(this.stage.report, derived)) return false;
    const [width, height] = this.deviceSize();
    const context = this.blank([width, height]);
    context.save();
    context.scale(width / this.size[0], height / this.size[1]);
    draw(context, this.size);
    context.restore();
    this.kept.keep(this.stage.report, derived);
    return true;
  }

  /** Adds an image to the picture that this draw has just made, in device pixels from its top left. */
  stamp(image: CanvasImageSource, [x, y]: Vec2): void {
    this.context?.drawImage(image, x, y);
  }

  /** Draws the marks and handles. The description says what the panel now shows, for those who cannot see it. */
  draw({ description, view = UNIT_VIEW }: { description: string; view?: View }, draw?: (pen: Pen) => void): void {
    this.stage.stopIfRehearsing();
    this.view = view;
    const pen = new Pen(view, this.size);
    draw?.(pen);
    this.marks.render(pen.marks, pen.size, description);
    this.handles.update(pen);
  }

  /** A click or tap, in the coordinates of the last view. With `follow`, a mouse drag too. */
  onPoint(point: (at: Vec2) => void, { follow = true } = {}): void {
    this.surface.classList.add("tn-pointable");
    watchDrag(this.surface, () => ({
      move: (event) => follow && event.pointerType !== "touch" && point(this.locate(event)),
      click: (event) => point(this.locate(event)),
    }));
  }

  /**
   * A drag across the picture. `start` returns what handles each move: where the pointer is, and how far it has
   * come in panel heights, y up. A finger that sets off vertically scrolls the page, unless `takesTouch`.
   */
  onDrag(start: (at: Vec2) => (at: Vec2, moved: Vec2) => void, { takesTouch = false } = {}): void {
    this.surface.classList.add("tn-draggable");
    this.surface.style.touchAction = takesTouch ? "none" : "pan-y pinch-zoom";
    watchDrag(this.surface, (first) => {
      const move = start(this.locate(first));
      const height = this.size[1];
      return {
        move: (event) =>
          move(this.locate(event), [(event.clientX - first.clientX) / height, (first.clientY - event.clientY) / height]),
      };
    });
  }

  private locate({ clientX, clientY }: PointerEvent): Vec2 {
    const { left, top, width, height } = this.surface.getBoundingClientRect();
    return fromPixels(this.view, [width, height], [clientX - left, clientY - top]);
  }

  /** The size of a smooth picture's canvas. */
  deviceSize(quality = 1): Vec2 {
    const [width, height] = this.size;
    const ratio = quality * Math.min(devicePixelRatio, 2, Math.sqrt(MOST_PIXELS / (width * height)));
    return [Math.max(1, Math.round(width * ratio)), Math.max(1, Math.round(height * ratio))];
  }

  private ownPixels(pixels: Vec2 | undefined): void {
    this.stage.stopIfRehearsing();
    if (!pixels && !this.pixels) return;
    this.pixels = pixels;
    const size = pixels && this.size;
    this.fitSurface(size?.[0], size?.[1]);
  }

  private sized([width, height]: Vec2, solid = false): CanvasRenderingContext2D {
    // In sight of the sweep, which holds the panel to it.
    if (solid !== this.solid) this.solid = this.canvas.toggleAttribute("data-solid", solid);
    this.held = undefined;
    this.kept.forget();
    if (this.canvas.width !== width || this.canvas.height !== height) Object.assign(this.canvas, { width, height });
    this.context ??= this.canvas.getContext("2d") as CanvasRenderingContext2D;
    return this.context;
  }

  private blank(size: Vec2): CanvasRenderingContext2D {
    const context = this.sized(size);
    context.clearRect(0, 0, ...size);
    return context;
  }
}
