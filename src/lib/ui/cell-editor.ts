import type { Vec2 } from "../geometry/vector.js";
import { el, setAttribute } from "./dom.js";
import type { Panel } from "./panel.js";
import { toPixels, type View } from "./view.js";

export interface Cell {
  label: string;
  text: string;
  at: Vec2;
  color: string;
}

/** Numbers that stand on a panel and can be typed over. `edit` gets a cell's index and text when the reader is done. */
export function cellEditor(
  panel: Panel,
  edit: (index: number, text: string) => void,
): (view: View, cells: readonly Cell[]) => void {
  const inputs: HTMLInputElement[] = [];
  const create = (index: number): HTMLInputElement => {
    const input = el("input", { class: "tn-cell", inputmode: "decimal", autocomplete: "off" });
    input.addEventListener("focus", () => input.select());
    input.addEventListener("change", () => {
      const typed = input.value;
      // If the edit is refused, the old number is back; if not, the next draw brings the new one.
      input.value = input.defaultValue;
      edit(index, typed);
    });
    return panel.frame.appendChild(input);
  };
  return (view, cells) => {
    for (const extra of inputs.splice(cells.length)) extra.remove();
    for (const [index, { label, text, at, color }] of cells.entries()) {
      inputs[index] ??= create(index);
      const input = inputs[index];
      if (input.defaultValue !== text) Object.assign(input, { defaultValue: text, value: text });
      setAttribute(input, "aria-label", label);
      const [left, top] = toPixels(view, [100, 100], at);
      setAttribute(input, "style", `left: ${left}%; top: ${top}%; color: ${color}`);
    }
  };
}
