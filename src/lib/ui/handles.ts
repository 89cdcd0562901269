import { add, subtract, type Vec2 } from "../geometry/vector.js";
import { clamp } from "../sampling/wrap.js";
import { el, setAttribute } from "./dom.js";
import { watchDrag } from "./drag.js";
import { memo } from "./memo.js";
import { type Color, cssColor } from "./palette.js";
import type { Pen } from "./pen.js";
import { UNIT_VIEW } from "./view.js";

export interface Handle {
  /** Its name for a screen reader, and what tells it from the panel's other handles. */
  label: string;
  at: Vec2;
  onMove(to: Vec2): void;
  color?: Color;
  /** A ring leaves what lies under it in sight. */
  shape?: "dot" | "ring";
  /** How far an arrow key moves it; a fiftieth of the view unless given. At least the parameter's own step. */
  step?: number | Vec2;
}

const ARROWS: Record<string, Vec2> = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, 1], ArrowDown: [0, -1] };

interface Placed {
  element: HTMLElement;
  handle: Handle;
  /** At these shares of the panel, from its top left. */
  show(left: number, top: number, color?: Color, shape?: Handle["shape"]): void;
}

/** Keeps one button for each handle from draw to draw, so that focus and a drag in progress survive. */
export class Handles {
  private readonly placed = new Map<string, Placed>();
  private view = UNIT_VIEW;

  constructor(
    private readonly surface: HTMLElement,
    private readonly locate: (event: PointerEvent) => Vec2,
    private readonly catchUp: () => void,
  ) {}

  update(pen: Pen): void {
    if (this.placed.size + pen.handles.length === 0) return;
    // From the last to the first, so that a new one finds its place in the tab order.
    let next: HTMLElement | null = null;
    for (const handle of pen.handles.toReversed()) {
      const placed: Placed = this.placed.get(handle.label) ?? this.create(handle, next);
      next = placed.element;
      placed.handle = handle;
      const pixels = pen.toPixels(handle.at);
      placed.show(pixels[0] / pen.size[0], pixels[1] / pen.size[1], handle.color, handle.shape);
    }
    this.view = pen.view;
    this.placed.forEach(({ element, handle }, label) => {
      if (pen.handles.includes(handle)) return;
      element.remove();
      this.placed.delete(label);
    });
  }

  /** How far an arrow key moves a handle. */
  private stepOf({ step }: Handle): number[] {
    return [this.view.x, this.view.y].map(([from, to], axis) => {
      const size = typeof step === "number" ? step : step?.[axis];
      return size === undefined ? (to - from) / 50 : size * Math.sign(to - from);
    });
  }

  private create(handle: Handle, before: HTMLElement | null): Placed {
    const element = el("button", {
      type: "button",
      class: "tn-handle",
      "data-handle": handle.label,
      "aria-label": `${handle.label}: drag, or use the arrow keys`,
    });
    const show: Placed["show"] = memo((left, top, color = "accent", shape = "dot") => {
      // One that has left the view waits at the edge, where it can still be taken hold of.
      const place = `left: ${100 * clamp(left, 0, 1)}%; top: ${100 * clamp(top, 0, 1)}%`;
      element.setAttribute("style", `${place}; color: ${cssColor(color)}`);
      setAttribute(element, "data-shape", shape);
    });
    const placed: Placed = { element, handle, show };
    const grab = (first: PointerEvent): { move(event: PointerEvent): void } => {
      const offset = subtract(placed.handle.at, this.locate(first));
      return { move: (event) => placed.handle.onMove(add(this.locate(event), offset)) };
    };
    watchDrag(element, grab, 1);
    element.addEventListener("keydown", (event) => {
      const arrow = ARROWS[event.key];
      if (!arrow || event.altKey || event.metaKey || event.ctrlKey) return;
      event.preventDefault();
      const stride = event.shiftKey ? 5 : 1;
      // Keys can come faster than frames, and each must start from where the last one ended.
      this.catchUp();
      const [across, up] = this.stepOf(placed.handle);
      placed.handle.onMove(add(placed.handle.at, [stride * arrow[0] * across, stride * arrow[1] * up]));
    });
    this.placed.set(handle.label, placed);
    this.surface.insertBefore(element, before);
    return placed;
  }
}
