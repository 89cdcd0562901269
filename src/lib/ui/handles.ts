import { add, subtract, type Vec2 } from "../geometry/vector.js";
import { clamp } from "../sampling/wrap.js";
import { el, setAttribute } from "./dom.js";
import { watchDrag } from "./drag.js";
import { type Color, cssColor } from "./palette.js";
import type { Pen } from "./pen.js";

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
  step: Vec2;
}

/** Keeps one button for each handle from draw to draw, so that focus and a drag in progress survive. */
export class Handles {
  private readonly placed = new Map<string, Placed>();

  constructor(
    private readonly surface: HTMLElement,
    private readonly locate: (event: PointerEvent) => Vec2,
    private readonly catchUp: () => void,
  ) {}

  update(pen: Pen): void {
    if (this.placed.size + pen.handles.length === 0) return;
    for (const [label, { element }] of this.placed) {
      if (pen.handles.some((handle) => handle.label === label)) continue;
      element.remove();
      this.placed.delete(label);
    }
    const spans = [pen.view.x, pen.view.y].map(([from, to]) => to - from);
    // From the last to the first, so that a new one finds its place in the tab order.
    let next: HTMLElement | null = null;
    for (const handle of pen.handles.toReversed()) {
      const placed: Placed = this.placed.get(handle.label) ?? this.create(handle, next);
      next = placed.element;
      const step = spans.map((span, axis) => {
        const size = typeof handle.step === "number" ? handle.step : handle.step?.[axis];
        return size === undefined ? span / 50 : size * Math.sign(span);
      });
      Object.assign(placed, { handle, step });
      // One that has left the view waits at the edge, where it can still be taken hold of.
      const [left, top] = pen.toPixels(handle.at).map((offset, axis) => `${100 * clamp(offset / pen.size[axis], 0, 1)}%`);
      setAttribute(placed.element, "style", `left: ${left}; top: ${top}; color: ${cssColor(handle.color ?? "accent")}`);
      setAttribute(placed.element, "data-shape", handle.shape ?? "dot");
    }
  }

  private create(handle: Handle, before: HTMLElement | null): Placed {
    const element = el("button", {
      type: "button",
      class: "tn-handle",
      "data-handle": handle.label,
      "aria-label": `${handle.label}: drag, or use the arrow keys`,
    });
    const placed: Placed = { element, handle, step: [0, 0] };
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
      placed.handle.onMove(add(placed.handle.at, [stride * arrow[0] * placed.step[0], stride * arrow[1] * placed.step[1]]));
    });
    this.placed.set(handle.label, placed);
    this.surface.insertBefore(element, before);
    return placed;
  }
}
