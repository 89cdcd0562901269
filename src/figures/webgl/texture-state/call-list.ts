import { highlight } from "../../../lib/ui/code.js";
import { el } from "../../../lib/ui/dom.js";
import type { Call } from "./calls.js";

export interface Progress {
  /** How many calls have had their turn. */
  step: number;
  off: ReadonlySet<string>;
  /** By the id of the call that caused each. */
  errors: ReadonlyMap<string, string>;
}

export interface CallList {
  element: HTMLElement;
  show(calls: readonly Call[], progress: Progress): void;
}

/** A listing with a switch on each line. Its calls are known by identity. */
export function callList(onSwitch: (id: string, on: boolean) => void): CallList {
  const element = el("div", { class: "tn-calls", role: "group", "aria-label": "Calls to switch on or off" });
  let listed: readonly Call[] = [];

  function createRow({ id, code }: Call): HTMLElement {
    const input = el("input", { type: "checkbox" });
    input.addEventListener("input", () => onSwitch(id, input.checked));
    return el("label", { "data-call": id }, input, el("span", {}, ...highlight(code)));
  }

  return {
    element,
    show(calls, { step, off, errors }) {
      // Rows stay from draw to draw, so that the keyboard's focus does.
      if (calls !== listed) element.replaceChildren(...calls.map(createRow));
      listed = calls;
      for (const [index, { id }] of calls.entries()) {
        const row = element.children[index];
        (row.firstChild as HTMLInputElement).checked = !off.has(id);
        row.toggleAttribute("data-lit", index === step - 1);
        row.toggleAttribute("data-waiting", index >= step);
        row.toggleAttribute("data-failed", errors.has(id));
      }
    },
  };
}
