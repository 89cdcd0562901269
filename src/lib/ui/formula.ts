import { el, setHidden, setText } from "./dom.js";
import { trimmed } from "./format.js";
import { memo } from "./memo.js";

export interface Tex {
  html: string;
}

/**
 * A formula, typeset by KaTeX at build time (scripts/bundle/plugins.ts replaces each call), so it takes no ${…}.
 * \slot{name} leaves room for a live number, and \term{name}{…} colours an idea from the palette.
 */
export function tex(source: TemplateStringsArray): Tex {
  throw new Error(`The build did not typeset ${source.raw[0]}`);
}

export interface Formula {
  element: HTMLElement;
  /** Numbers get at most two decimals; pass text for any other form. */
  set(slots: Record<string, number | string>): void;
  show(shown: boolean): void;
}

export function typeset({ html }: Tex): HTMLElement {
  const element = el("span", { class: "tn-math" });
  element.innerHTML = html;
  return element;
}

export function createFormula(parts: readonly Tex[]): Formula {
  const element = el("div", { class: "tn-formula" }, ...parts.map(typeset));
  const slots = [...element.querySelectorAll("[data-slot]")].map((node) => ({
    name: node.getAttribute("data-slot") ?? "",
    fill: memo((value: number | string) => setText(node, typeof value === "number" ? trimmed(value) : value)),
  }));
  return {
    element,
    set(values) {
      for (const { name, fill } of slots) if (values[name] !== undefined) fill(values[name]);
    },
    show: (shown) => setHidden(element, !shown),
  };
}
