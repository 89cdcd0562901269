import { Background } from "../background.js";
import { isGpuFailure, withGpu } from "../gl/context.js";
import type { Gpu } from "../gl/gpu.js";
import type { Vec4 } from "../sampling/types.js";
import { hexToShares } from "../textures/picture.js";
import { el, setHidden } from "./dom.js";
import { createFormula, type Formula, type Tex } from "./formula.js";
import type { Occasion } from "./kept-picture.js";
import type { Notice } from "./notices.js";
import { COLORS, type ColorName } from "./palette.js";
import { Panel, type PanelOptions } from "./panel.js";
import { createReadout, type Readout, type ReadoutLabel } from "./readout.js";

export interface StageLinks<V> {
  values(): V;
  change(changes: Partial<V>): void;
  notify(text: string): void;
  redraw(): void;
  flush(): void;
  signal: AbortSignal;
}

/** What one draw tells the frame around it. */
export interface DrawReport extends Occasion {
  draft: boolean;
  final: boolean;
  /** The draw is to stop at its first picture. */
  rehearsal?: boolean;
  warning?: Notice;
  failure?: Error;
}

export interface RowOptions {
  /** How many panels stand side by side on a phone. */
  phoneColumns?: 1 | 2 | 3;
  /** The row's greatest height, as a share of the usual. Rows shown together should add up to about 1. */
  height?: number;
  /** Under the controls, for detail that need not be in sight with them. */
  footer?: boolean;
}

export interface Row {
  element: HTMLElement;
  show(shown: boolean): void;
}

/** What a figure's `mount` gets: a place for panels and readouts, and the way back to its parameters. */
export class Stage<V> {
  readonly element = el("div", { class: "tn-stage" });
  readonly footer = el("div", { class: "tn-stage tn-footer" });
  report: DrawReport = { era: 0, values: {}, draft: false, final: true };
  private currentRow?: HTMLElement;
  private width = 0;
  private dark?: boolean;
  private readonly sizeWatcher: ResizeObserver;
  private readonly panels = new Map<Element, Panel>();

  constructor(private readonly links: StageLinks<V>) {
    this.sizeWatcher = new ResizeObserver((entries) => {
      const changed = entries.filter(({ target, contentRect: { width, height } }) => {
        if (target !== this.element) return this.panels.get(target)?.resize([width, height]);
        const hadRoom = this.width > 0;
        this.width = width;
        return width > 0 && !hadRoom;
      });
      if (changed.length > 0) this.followSurroundings();
    });
    this.sizeWatcher.observe(this.element);
    this.onDispose(() => this.sizeWatcher.disconnect());
  }

  get values(): V {
    return this.links.values();
  }

  /** A change by the reader. Numbers are snapped to their sliders. */
  set(changes: Partial<V>): void {
    this.links.change(changes);
  }

  /** Starts a new row, which the next panels and boxes join. */
  row({ phoneColumns = 1, height = 1, footer = false }: RowOptions = {}): Row {
    const element = el("div", { class: "tn-row", style: `--phone-columns: ${phoneColumns}; --height: ${height}` });
    (footer ? this.footer : this.element).append(element);
    this.currentRow = element;
    return { element, show: (shown) => setHidden(element, !shown) };
  }

  /** A picture with marks over it. The panels of a row are equally high. */
  panel(options: PanelOptions<keyof V & string>): Panel {
    const panel = new Panel(options, this);
    this.panels.set(panel.frame, panel);
    this.sizeWatcher.observe(panel.frame);
    this.joinRow(panel.element, panel.aspect);
    return panel;
  }

  /** Small panels, one above the other, as one member of a row. On a phone they stand in `phoneColumns`. */
  stack(
    panels: readonly PanelOptions<keyof V & string>[],
    { aspect, phoneColumns = 1 }: { aspect: number; phoneColumns?: 1 | 2 },
  ): Panel[] {
    const stack = el("div", { class: "tn-stack", style: `--phone-columns: ${phoneColumns}` });
    this.box(stack, { aspect });
    const made = panels.map((options) => this.panel(options));
    stack.append(...made.map(({ element }) => element));
    return made;
  }

  /** HTML beside the panels, such as code or an editor. It is as wide as a panel of that aspect. */
  box(content: HTMLElement, { title, aspect = 4 / 3 }: { title?: string; aspect?: number } = {}): HTMLElement {
    const box = el("div", { class: "tn-panel tn-box" }, title && el("div", { class: "tn-caption" }, el("b", {}, title)), content);
    this.joinRow(box, aspect);
    return box;
  }

  /** HTML across the whole figure, under what came before. */
  add<Content extends HTMLElement>(content: Content): Content {
    this.currentRow = undefined;
    return this.element.appendChild(content);
  }

  /** A strip of labelled numbers, each in an `<output>` of its name. */
  readout<Name extends string>(labels: Record<Name, ReadoutLabel>): Readout<Name> {
    const readout = createReadout(labels);
    this.add(readout.element);
    return readout;
  }

  /** Formulas side by side, with live numbers in their slots. */
  formula(...parts: Tex[]): Formula {
    const formula = createFormula(parts);
    this.add(formula.element);
    return formula;
  }

  /** GL work outside a panel. Undefined without WebGL2, which the figure then says. */
  withGpu<T>(work: (gpu: Gpu) => T): T | undefined {
    this.stopIfRehearsing();
    try {
      return withGpu(work);
    } catch (error) {
      if (!isGpuFailure(error)) throw error;
      this.report.failure = error;
      return undefined;
    }
  }

  /** A palette colour as "#rrggbb" in the present theme, for a canvas or a shader. */
  color(name: ColorName): string {
    // Asked seldom, since asking has styles worked out in the middle of a draw.
    this.dark ??= getComputedStyle(this.element).colorScheme === "dark";
    return COLORS[name][this.dark ? 1 : 0];
  }

  /** The same from 0 to 1, as GL takes it. */
  rgba(name: ColorName, alpha = 1): Vec4 {
    return [...hexToShares(this.color(name)), alpha];
  }

  /** Draws anew after a change of size, theme or place. */
  followSurroundings(): void {
    this.dark = undefined;
    this.links.redraw();
  }

  /** A message about something the reader did. It stays until the next change. */
  notify(text: string): void {
    this.links.notify(text);
  }

  /** A message about the present state. Called while drawing, it lasts as long as draws repeat it. */
  warn(text: string, action?: Notice["action"]): void {
    this.report.warning = { text, action };
  }

  /** Called while drawing: the picture is not final, and the figure will call `redraw` when it has more. */
  stillWorking(): void {
    this.report.final = false;
  }

  redraw(): void {
    this.links.redraw();
  }

  /** Makes a draw that is due at once. */
  flush(): void {
    this.links.flush();
  }

  /** A worker that lives as long as the figure. */
  background<Task, Answer>(script: string): Background<Task, Answer> {
    const background = new Background<Task, Answer>(script);
    this.onDispose(() => background.stop());
    return background;
  }

  onDispose(cleanUp: () => void): void {
    this.links.signal.addEventListener("abort", cleanUp);
  }

  stopIfRehearsing(): void {
    if (this.report.rehearsal) throw new Error("The rehearsal ends here.");
  }

  hasRoom(): boolean {
    this.width ||= this.element.clientWidth;
    return this.width > 0;
  }

  clear(): void {
    this.currentRow = undefined;
    this.element.replaceChildren();
    this.footer.replaceChildren();
  }

  private joinRow(child: HTMLElement, aspect: number): void {
    const row = this.currentRow ?? this.row().element;
    child.style.setProperty("--aspect", String(aspect));
    row.append(child);
  }
}
