import { el, setHidden, setText } from "./dom.js";
import { memo } from "./memo.js";
import type { ColorName } from "./palette.js";

/** With a term, the number takes that idea's colour and lights its marks when hovered. */
export type ReadoutLabel = string | readonly [label: string, term: ColorName];

/** Text, or text after a patch of CSS colour. */
export type ReadoutValue = string | { text: string; swatch: string };

export interface Readout<Name extends string> {
  element: HTMLElement;
  /** Whatever is left out shows a dash. */
  set(values: Partial<Record<Name, ReadoutValue>>): void;
  show(shown: boolean): void;
}

export function createReadout<Name extends string>(labels: Record<Name, ReadoutLabel>): Readout<Name> {
  const items = (Object.entries(labels) as [Name, ReadoutLabel][]).map(([name, entry]) => {
    const [label, term] = typeof entry === "string" ? [entry] : entry;
    // Announcing each number at each step of a drag would drown a screen reader.
    const output = el("output", { name, "aria-live": "off" });
    const markAsSwatch = memo((isOne: boolean) => output.classList.toggle("tn-swatch", isOne));
    const show = memo((text: string, swatch?: string) => {
      setText(output, text);
      markAsSwatch(swatch !== undefined);
      if (swatch) output.style.setProperty("--swatch", swatch);
    });
    return { name, show, element: el("div", { "data-term": term }, el("dt", {}, label), el("dd", {}, output)) };
  });
  const element = el("dl", { class: "tn-readout" }, ...items.map((item) => item.element));
  return {
    element,
    set(values) {
      for (const { name, show } of items) {
        const value: ReadoutValue = values[name] ?? "–";
        if (typeof value === "string") show(value);
        else show(value.text, value.swatch);
      }
    },
    show: (shown) => setHidden(element, !shown),
  };
}
