import { sameItems } from "../same-items.js";
import type { Mark } from "./marks.js";
import { Pen } from "./pen.js";
import { textWidth } from "./text-width.js";

type Drawing<Arguments extends unknown[]> = (pen: Pen, ...given: Arguments) => void;

/**
 * For marks that most changes leave alone, such as axes: `draw` runs again only when its arguments, the view, the
 * panel's size or the font change. It may depend on nothing else, and places no handles.
 */
export function keptMarks<Arguments extends unknown[]>(draw: Drawing<Arguments>): Drawing<Arguments> {
  let kept: { inputs: unknown[]; marks: Mark[] } | undefined;
  return ({ view, size, marks }, ...given) => {
    const inputs = [view.x[0], view.x[1], view.y[0], view.y[1], size[0], size[1], textWidth("m", 1), ...given];
    if (!kept || !sameItems(inputs, kept.inputs)) {
      const pen = new Pen(view, size);
      draw(pen, ...given);
      kept = { inputs, marks: pen.marks };
    }
    marks.push(...kept.marks);
  };
}
