import { ContextLostError, isGpuFailure, releaseOwner } from "../gl/context.js";
import { deliverCopies } from "../gl/copy-queue.js";
import { beginDraw } from "../gl/resources.js";
import type { Figure } from "./figure.js";
import { messageOf } from "./format.js";
import { forgetFailedLoads, LoadError, Pending } from "./loads.js";
import type { Notice, Notices } from "./notices.js";
import type { AnyValues } from "./params.js";
import { type Frame, Scheduler } from "./scheduler.js";
import { type DrawReport, Stage, type StageLinks } from "./stage.js";
import { watchSurroundings } from "./surroundings.js";

// A context that dies this often in a row will not be cured by yet another.
const LOSSES_BEFORE_ASKING = 3;

/** Runs a figure's own code, and turns how that went into `data-state` and a message. */
export class Painter {
  readonly stage: Stage<AnyValues>;
  private readonly scheduler: Scheduler;
  private draw?: (values: AnyValues) => void;
  private losses = 0;
  private waits = 0;
  private era = 0;

  constructor(
    private readonly figure: Figure,
    private readonly element: HTMLElement,
    private readonly notices: Notices,
    private readonly links: Omit<StageLinks<AnyValues>, "redraw" | "flush"> & { tick(seconds: number): boolean },
  ) {
    this.stage = new Stage({ ...links, redraw: () => this.invalidate(), flush: () => this.flush() });
    this.scheduler = new Scheduler(element, (frame) => this.paint(frame));
    watchSurroundings(() => {
      this.stage.followSurroundings();
      this.endDrag();
    }, links.signal);
    element.addEventListener("pointerup", () => this.endDrag(), { signal: links.signal });
    links.signal.addEventListener("abort", () => {
      this.scheduler.dispose();
      releaseOwner(this);
    });
    // Laid out at once, so that the page has its final shape before the figure scrolls into view.
    queueMicrotask(() => this.attempt(() => this.mount()));
  }

  /** Draws everything anew. */
  invalidate(): void {
    this.era++;
    this.followValues();
  }

  /** Draws after a change of parameters alone, which some pictures outlast. */
  followValues(): void {
    this.element.dataset.state = "loading";
    this.scheduler.invalidate();
  }

  /** The figure counts as loading until this work is done, whatever it draws meanwhile. */
  waitFor(work: Promise<void>): void {
    this.waits++;
    this.invalidate();
    work.finally(() => {
      this.waits--;
      this.invalidate();
    });
  }

  endDrag(): void {
    this.scheduler.endDrag();
  }

  flush(): void {
    this.scheduler.flush();
  }

  /** Runs the draw up to its first picture, which is far enough to start its downloads. */
  prefetch(): void {
    if (this.element.hasAttribute("data-drawn")) return;
    this.stage.report = { era: this.era, values: this.links.values(), draft: false, final: false, rehearsal: true };
    const stop = this.attempt(() => this.mount()(this.links.values()));
    if (stop instanceof Pending) stop.arrival.then(() => this.prefetch());
  }

  private mount(): (values: AnyValues) => void {
    if (!this.draw) {
      this.stage.clear();
      this.draw = this.figure.mount(this.stage);
    }
    return this.draw;
  }

  private paint({ elapsed, draft }: Frame): boolean {
    // At zero width there is nothing to draw on; the stage calls again when it gets some.
    if (!this.stage.hasRoom()) return false;
    const playing = this.links.tick(elapsed);
    const report: DrawReport = { era: this.era, values: this.links.values(), draft, final: true };
    this.stage.report = report;
    beginDraw(this);
    const stop = this.attempt(() => this.mount()(this.links.values()));
    const loss = this.attempt(deliverCopies);
    const failure = stop ?? report.failure ?? loss;

    if (failure instanceof Pending) {
      failure.arrival.then(() => this.invalidate());
      return false;
    }
    this.losses = failure instanceof ContextLostError ? this.losses + 1 : 0;
    if (this.losses > 0 && this.losses < LOSSES_BEFORE_ASKING) return true;

    this.element.toggleAttribute("data-drawn", true);
    this.notices.show("drawing", report.warning);
    this.notices.show("failure", failure ? this.explain(failure) : undefined);
    this.element.dataset.state = failure ? "error" : (report.final || playing) && this.waits === 0 ? "ready" : "loading";
    return playing && !failure;
  }

  private attempt(work: () => void): unknown {
    try {
      work();
      return undefined;
    } catch (error) {
      return error;
    }
  }

  private explain(failure: unknown): Notice {
    const expected = isGpuFailure(failure) || failure instanceof LoadError;
    if (!expected) console.error(failure);
    const retry = (): void => {
      forgetFailedLoads();
      this.losses = 0;
      this.invalidate();
    };
    return {
      text: expected ? messageOf(failure) : `This figure failed: ${messageOf(failure)}`,
      action: { label: "Try again", run: retry },
    };
  }
}
