import type { Vec2 } from "../geometry/vector.js";
import type { Panel } from "./panel.js";
import { toPixels, type View } from "./view.js";

/** A box filled with equal upright stripes of CSS colours, as the panel's picture. As marks they would cost far more. */
export function paintStripes(panel: Panel, view: View, from: Vec2, to: Vec2, colors: readonly string[]): void {
  panel.paint2d((context, size) => {
    const [left, bottom] = toPixels(view, size, from);
    const [right, top] = toPixels(view, size, to);
    const width = (right - left) / colors.length;
    colors.forEach((color, index) => {
      context.fillStyle = color;
      // Each reaches under the next, so that no seam shows between them.
      context.fillRect(left + index * width, top, index < colors.length - 1 ? 2 * width : width, bottom - top);
    });
  });
}
