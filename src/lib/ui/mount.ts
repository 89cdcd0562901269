import { createControls } from "./controls.js";
import type { Figure } from "./figure.js";
import { Notices } from "./notices.js";
import { OwnImageChoices } from "./own-image.js";
import { Painter } from "./painter.js";
import { type AnyValues, defaultsOf, isNudge, readValues, sameValues, snap } from "./params.js";
import { lightTermsOnHover, wantsLessMotion } from "./surroundings.js";
import { createToolbar } from "./toolbar.js";

/** Where a figure stands: a chapter, an embed page or someone else's site. */
export interface Host {
  linkTo(values: AnyValues): string;
  /** Follows every change but the ticking of a clock. */
  onChange?(values: AnyValues): void;
}

export interface MountedFigure {
  figure: Figure;
  element: HTMLElement & { value: AnyValues };
  /** Where a host adds buttons of its own. */
  tools: HTMLElement;
  /** The first `restore`, which the reader did not ask for: it starts no motion that their device would rather not have. */
  open(changes: Record<string, unknown>): void;
  /** Sets the defaults, and these over them. */
  restore(changes: Record<string, unknown>): void;
  notify(text: string): void;
  /** Draws now, even off screen. */
  flush(): void;
  /** Fetches what its picture needs, without drawing. */
  prefetch(): void;
  dispose(): void;
  /** Aborted at `dispose`. */
  signal: AbortSignal;
}

/** Brings a figure to life in an element. Data flows one way: any change → values → controls and picture. */
export function mountFigure(figure: Figure, element: HTMLElement, host: Host): MountedFigure {
  const { params } = figure;
  const lifetime = new AbortController();
  const notices = new Notices();
  let values = defaultsOf(params);

  const notify = (text: string): void => notices.show("input", text ? { text } : undefined);

  function show(next: AnyValues): void {
    values = next;
    controls.show(values);
    toolbar.show(values);
  }

  function apply(changes: Record<string, unknown>, base = values, mayPlay = true): void {
    const { values: next, problems } = readValues(params, changes, base);
    if (next.playing === true && !mayPlay) {
      next.playing = false;
      problems.unshift("Paused, because this device asks for less motion.");
    }
    notify(problems.slice(0, 3).join(" "));
    notices.show("image", undefined);
    if (sameValues(next, values)) return;
    commit(next);
    images.fallBack();
  }

  function commit(next: AnyValues): void {
    show(next);
    painter.followValues();
    host.onChange?.(values);
  }

  function applyForReader(changes: Record<string, unknown>): void {
    const before = values;
    apply(changes);
    if (values !== before) element.dispatchEvent(new Event("input", { bubbles: true, composed: true }));
  }

  /** A drag past the end of a range is no mistake, so it is snapped without a notice. */
  function change(changes: Partial<AnyValues>): void {
    const snapped = { ...changes };
    for (const name in changes) {
      const param = params[name];
      const value = changes[name];
      if (param?.type === "number" && typeof value === "number")
        snapped[name] = Number.isNaN(value) ? undefined : snap(param, value);
    }
    applyForReader(snapped);
  }

  /** A script may animate a figure in small steps, as a drag does. Anything else it sets is drawn in full at once. */
  function applyForScript(changes: Record<string, unknown>): void {
    const before = values;
    apply(changes);
    if (!isNudge(params, before, values)) painter.endDrag();
  }

  /** Moves the clock on, if there is one and it is playing. */
  function tick(seconds: number): boolean {
    const { time } = params;
    if (values.playing !== true || time?.type !== "number") return false;
    show({ ...values, time: Math.round(((Number(values.time) + seconds) % time.max) * 1000) / 1000 });
    return true;
  }

  const images = new OwnImageChoices(params, element, {
    values: () => values,
    change,
    correct: (changes) => commit({ ...values, ...changes }),
    notify: (text) => notices.show("image", text ? { text } : undefined),
    redraw: () => painter.invalidate(),
    waitFor: (work) => painter.waitFor(work),
    signal: lifetime.signal,
  });
  const controls = createControls(params, change, (name, param) => images.control(name, param));
  const toolbar = createToolbar(figure, { replace: applyForReader, link: () => host.linkTo(values), notify });
  const painter = new Painter(figure, element, notices, { values: () => values, change, notify, tick, signal: lifetime.signal });

  element.classList.add("tn-figure");
  element.dataset.figure = figure.id;
  element.setAttribute("role", "figure");
  element.setAttribute("aria-label", figure.title);
  element.replaceChildren(toolbar.element, notices.element, painter.stage.element, controls.element, painter.stage.footer);
  // The figure sends one input event of its own, once its value is up to date.
  for (const part of element.children) part.addEventListener("input", (event) => event.stopPropagation());
  lightTermsOnHover(element, lifetime.signal);
  show(values);
  painter.invalidate();

  return {
    figure,
    element: Object.defineProperty(element, "value", {
      configurable: true,
      get: () => ({ ...values }),
      set: (changes: Record<string, unknown>) => applyForScript(changes ?? {}),
    }) as MountedFigure["element"],
    tools: toolbar.tools,
    open: (changes) => apply(changes, defaultsOf(params), !wantsLessMotion()),
    restore: (changes) => apply(changes, defaultsOf(params)),
    notify,
    flush: () => painter.flush(),
    prefetch: () => painter.prefetch(),
    signal: lifetime.signal,
    dispose() {
      lifetime.abort();
      element.replaceChildren();
    },
  };
}
