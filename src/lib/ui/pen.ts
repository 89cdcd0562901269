import { addScaled, length, normalize, subtract, type Vec2 } from "../geometry/vector.js";
import { clamp } from "../sampling/wrap.js";
import type { Handle } from "./handles.js";
import type { Look, Mark } from "./marks.js";
import type { Color } from "./palette.js";
import { arrowPath, discPath, FAR, gridOffsets, round, tracePath } from "./path-data.js";
import { textWidth } from "./text-width.js";
import { toPixels, type View } from "./view.js";

export interface Stroke {
  color?: Color;
  /** In CSS pixels; 2 unless given, since projectors wash out thinner lines. 0 draws no outline. */
  width?: number;
  dashed?: boolean;
  opacity?: number;
  /** An outline in the paper's colour, which keeps a line visible over any picture. */
  halo?: boolean;
}

export interface Shape extends Stroke {
  /** The opacity of a fill in the same colour, or another colour to fill with. */
  fill?: number | Color;
}

export interface Lettering {
  color?: Color;
  /** Where the text stands, seen from the point. */
  side?: "centre" | "left" | "right" | "above" | "below" | Vec2;
  /** The distance from the point, in CSS pixels. */
  gap?: number;
  /** In CSS pixels, from 14. */
  size?: number;
  /** "plate" sets it on a patch of paper, for busy pictures. "none" suits text on a flat colour. */
  backing?: "halo" | "plate" | "none";
  italic?: boolean;
  opacity?: number;
}

/** In CSS pixels. A line that starts this far from a ring handle leaves its inside in view. */
export const RING_RADIUS = 15;

const SIDES = { centre: [0, 0], left: [-1, 0], right: [1, 0], above: [0, 1], below: [0, -1] } as const;

/** Draws marks in the view's coordinates. Widths, dots and text keep their size in pixels at any zoom. */
export class Pen {
  readonly marks: Mark[] = [];
  readonly handles: Handle[] = [];

  constructor(
    readonly view: View,
    readonly size: Vec2,
  ) {}

  /** CSS pixels for one unit along x. */
  get unit(): number {
    return this.size[0] / Math.abs(this.view.x[1] - this.view.x[0]);
  }

  toPixels(point: Vec2): Vec2 {
    const pixels = toPixels(this.view, this.size, point);
    return [clamp(pixels[0], -FAR, FAR), clamp(pixels[1], -FAR, FAR)];
  }

  /** So many CSS pixels from one point towards another, but never past it. */
  towards(from: Vec2, to: Vec2, pixels: number): Vec2 {
    const apart = length(subtract(this.toPixels(to), this.toPixels(from)));
    return addScaled(from, subtract(to, from), pixels / Math.max(apart, pixels));
  }

  line(points: readonly Vec2[], style: Stroke = {}): void {
    this.path(this.trace(points), style);
  }

  /** Many lines of one style, as one mark. */
  lines(lines: readonly (readonly Vec2[])[], style: Shape = {}): void {
    this.path(lines.map((points) => this.trace(points)).join(""), style);
  }

  polygon(points: readonly Vec2[], style: Shape = {}): void {
    if (points.length > 0) this.path(`${this.trace(points)}Z`, style);
  }

  rect(from: Vec2, to: Vec2, style: Shape = {}): void {
    this.polygon([from, [to[0], from[1]], to, [from[0], to[1]]], style);
  }

  /** The radius is in the view's units. */
  circle(centre: Vec2, radius: number, style: Shape = {}): void {
    this.path(discPath(this.toPixels(centre), Math.min(radius * this.unit, FAR)), style);
  }

  /** The radius is in CSS pixels. */
  dots(centres: readonly Vec2[], { radius = 5, ...style }: Shape & { radius?: number } = {}): void {
    const places = centres.map((centre) => this.toPixels(centre));
    // A plain dot is the round end of a line, which is far less to write and parse than two arcs.
    if (style.fill === undefined && style.width === undefined)
      this.path(places.map((place) => `M${round(place[0])},${round(place[1])}h.01`).join(""), { ...style, width: 2 * radius });
    else this.path(places.map((place) => discPath(place, radius)).join(""), { fill: 1, width: style.halo ? 0.01 : 0, ...style });
  }

  dot(centre: Vec2, style: Shape & { radius?: number } = {}): void {
    this.dots([centre], style);
  }

  arrow(from: Vec2, to: Vec2, style?: Stroke): void {
    this.arrows([[from, to]], style);
  }

  /** Many arrows of one style, as one mark. */
  arrows(ends: readonly (readonly [from: Vec2, to: Vec2])[], { width = 3, ...style }: Stroke = {}): void {
    const d = ends.map((end) => arrowPath(this.toPixels(end[0]), this.toPixels(end[1]), width)).join("");
    this.path(d, { width, fill: 1, ...style });
  }

  /** Lines at every multiple of `step`. Left out where they would crowd into a grey wash. */
  grid(step: number | Vec2 = 1, style: Stroke = {}): void {
    const [stepX, stepY] = typeof step === "number" ? [step, step] : step;
    const [width, height] = this.size;
    const columns = gridOffsets(this.view.x[0], this.view.x[1], stepX, width);
    const rows = gridOffsets(this.view.y[1], this.view.y[0], stepY, height);
    if (!columns || !rows) return;
    const lines = [...columns.map((x) => `M${x},0V${round(height)}`), ...rows.map((y) => `M0,${y}H${round(width)}`)];
    this.path(lines.join(""), { color: "rule", width: 1, ...style });
  }

  /** Text beside a point, nudged to stay inside the panel. */
  label(
    text: string,
    at: Vec2,
    { color = "ink", side = "centre", gap = 8, size = 15, backing = "halo", italic, opacity = 1 }: Lettering = {},
  ): void {
    const towards = typeof side === "string" ? SIDES[side] : normalize(side);
    const half: Vec2 = [textWidth(text, size) / 2 + (backing === "plate" ? 4 : 0), size * 0.68];
    const pixels = this.toPixels(at);
    const x = nudged(pixels[0], towards[0], gap, half[0], this.size[0]);
    const y = nudged(pixels[1], -towards[1], gap, half[1], this.size[1]);
    if (backing === "plate") {
      const plate = `M${round(x - half[0] + 3)},${round(y - half[1] + 3)}h${round(2 * half[0] - 6)}v${round(2 * half[1] - 6)}h${round(6 - 2 * half[0])}Z`;
      this.add(plate, color, ["paper", 1, "paper", 8, 0.92, ""]);
    }
    const look: Look = [color, 1, backing === "halo" ? "paper" : "none", size, opacity, italic ? "font-style:italic" : ""];
    this.add(text, color, look, [round(x), round(y)]);
  }

  /** Something to drag, by pointer or by arrow keys. */
  handle(handle: Handle): void {
    this.handles.push(handle);
  }

  /** SVG path data in CSS pixels. */
  path(d: string, { color = "ink", width = 2, dashed, opacity = 1, halo, fill = "none" }: Shape = {}): void {
    if (halo) this.add(d, color, ["none", 1, "paper", width + 3.5, 0.9 * opacity, ""]);
    const tinted = typeof fill === "number";
    const dashes = dashed ? `stroke-dasharray:${2 * width} ${3 * width}` : "";
    this.add(d, color, [tinted ? color : fill, tinted ? fill : 1, color, width, opacity, dashes]);
  }

  private add(content: string, idea: Color, look: Look, at?: Vec2): void {
    this.marks.push({ tag: at ? "text" : "path", content, at, idea, look });
  }

  private trace(points: readonly Vec2[]): string {
    return tracePath(points, this.view, this.size);
  }
}

/** The middle of a label along one axis: `away` from its point, but inside the panel. */
function nudged(pixel: number, away: number, gap: number, half: number, room: number): number {
  return clamp(pixel + away * gap + clamp(1.5 * away, -1, 1) * half, half + 2, room - half - 2);
}
