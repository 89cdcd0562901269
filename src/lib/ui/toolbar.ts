import { copyText } from "./clipboard.js";
import { button, el } from "./dom.js";
import type { Figure } from "./figure.js";
import { type IconName, icon } from "./icons.js";
import { memo } from "./memo.js";
import { type AnyValues, defaultsOf, sameValues } from "./params.js";

export interface ToolbarActions {
  /** Replaces all values, as the reader's own change. */
  replace(values: AnyValues): void;
  link(): string;
  notify(text: string): void;
}

export function iconButton(name: IconName, label: string, onClick: () => void): HTMLButtonElement {
  return button(icon(name), onClick, { class: "tn-button tn-quiet", "aria-label": label, title: label });
}

/** A figure's top line: its title, presets and tools. */
export function createToolbar(
  figure: Figure,
  actions: ToolbarActions,
): { element: HTMLElement; tools: HTMLElement; show(values: AnyValues): void } {
  const defaults = defaultsOf(figure.params);
  const presets = Object.entries(figure.presets).map(([name, changes]) => {
    const values = { ...defaults, ...changes } as AnyValues;
    const chip = button(name, () => actions.replace(values), { class: "tn-chip", "data-preset": name });
    return { values, chip, press: memo((pressed: boolean) => chip.setAttribute("aria-pressed", String(pressed))) };
  });

  const status = el("span", { class: "tn-status", role: "status" });
  const copy = iconButton("link", "Copy link", async () => {
    const link = actions.link();
    if (!(await copyText(link, copy))) return actions.notify(`The browser would not copy. The link is ${link}`);
    status.textContent = "Link copied";
    setTimeout(() => status.replaceChildren(), 2000);
  });
  const tools = el(
    "div",
    { class: "tn-tools" },
    status,
    iconButton("reset", "Reset", () => actions.replace(defaults)),
    copy,
  );

  return {
    element: el(
      "div",
      { class: "tn-toolbar" },
      el("span", { class: "tn-title" }, figure.title),
      el("div", { class: "tn-presets", role: "group", "aria-label": "Presets" }, ...presets.map(({ chip }) => chip)),
      tools,
    ),
    tools,
    show(current) {
      for (const { values, press } of presets) press(sameValues(values, current));
    },
  };
}
