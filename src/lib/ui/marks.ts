import type { Vec2 } from "../geometry/vector.js";
import { sameItems } from "../same-items.js";
import { setText } from "./dom.js";
import { memo } from "./memo.js";
import { type Color, cssColor, TERMS } from "./palette.js";

/** One SVG element, as the pen describes it. */
export interface Mark {
  tag: "path" | "text";
  /** Path data, or words. */
  content: string;
  /** Where words stand. */
  at?: Vec2;
  /** The colour of the idea that it belongs to. */
  idea: Color;
  look: Look;
}

/** In parts, since writing and comparing the CSS of every mark in every draw is slow. */
export type Look = readonly [fill: Color, fillOpacity: number, stroke: Color, size: number, opacity: number, moreCss: string];

const SVG = "http://www.w3.org/2000/svg";

interface Shown {
  element: SVGElement;
  mark?: Mark;
}

/** The SVG over a panel. It reuses the elements of the last draw, and touches only what differs. */
export class MarkLayer {
  readonly element = document.createElementNS(SVG, "svg");
  private readonly shown: Record<Mark["tag"], Shown[]> = { path: [], text: [] };
  private description?: string;
  /** So that the marks scale with the picture until the next draw, and on paper. */
  private readonly scaleTo = memo((width: number, height: number) =>
    this.element.setAttribute("viewBox", `0 0 ${width} ${height}`),
  );

  constructor() {
    this.element.setAttribute("class", "tn-marks");
    this.element.setAttribute("role", "img");
    this.element.setAttribute("aria-label", "Not drawn yet");
  }

  render(marks: readonly Mark[], size: Vec2, description: string): void {
    if (description !== this.description) this.element.setAttribute("aria-label", description);
    this.description = description;
    this.scaleTo(size[0], size[1]);
    const used = { path: 0, text: 0 };
    for (const mark of marks) update(this.shown[mark.tag][used[mark.tag]++] ?? this.add(mark.tag), mark);
    while (this.shown.path.length > used.path) this.shown.path.pop()?.element.remove();
    while (this.shown.text.length > used.text) this.shown.text.pop()?.element.remove();
  }

  /** Text goes last, so that no line is drawn through a label. */
  private add(tag: Mark["tag"]): Shown {
    const added = { element: document.createElementNS(SVG, tag) };
    this.element.insertBefore(added.element, tag === "path" ? (this.shown.text[0]?.element ?? null) : null);
    this.shown[tag].push(added);
    return added;
  }
}

function cssOf({ tag, look: [fill, fillOpacity, stroke, size, opacity, moreCss] }: Mark): string {
  const sized = `${tag === "text" ? "font-size" : "stroke-width"}:${size}px`;
  return `fill:${cssColor(fill)};fill-opacity:${fillOpacity};stroke:${cssColor(stroke)};${sized};opacity:${opacity};${moreCss}`;
}

function update(shown: Shown, mark: Mark): void {
  const { element, mark: before } = shown;
  if (mark === before) return;
  const { content, at, idea } = mark;
  if (!before || !sameItems(mark.look, before.look)) element.setAttribute("style", cssOf(mark));
  if (content !== before?.content) {
    if (at) setText(element, content);
    else element.setAttribute("d", content);
  }
  if (at && !(before?.at && sameItems(at, before.at))) element.setAttribute("transform", `translate(${at[0]},${at[1]})`);
  if (idea !== before?.idea) {
    if (idea in TERMS) element.setAttribute("data-term", idea);
    else element.removeAttribute("data-term");
  }
  shown.mark = mark;
}
