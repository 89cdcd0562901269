import { type Bounds, regionOf, WHOLE } from "../geometry/region.js";
import { ContextLostError, isGpuFailure } from "../gl/context.js";
import { borrowRawContext, type ContextKind, type RawContext, releaseRawContexts } from "../gl/raw-context.js";
import type { Panel } from "./panel.js";
import type { Stage } from "./stage.js";

interface RawOptions {
  kind?: ContextKind;
  /** All that is drawn lies in here. The rest of the context's canvas is neither cleared nor fetched. */
  within?: Bounds;
}

/** Returns what `draw` does; undefined without WebGL, which the figure then says. */
export type RawPaint = <T>(panel: Panel, draw: (raw: RawContext) => T, options?: RawOptions) => T | undefined;

/** Like `panel.paint`, for a figure that makes its own GL calls. The context's canvas has the panel's size. */
export function rawPainter<V>(stage: Stage<V>): RawPaint {
  stage.onDispose(() => releaseRawContexts(stage));
  return (panel, draw, { kind = "webgl2", within = WHOLE } = {}) => {
    stage.stopIfRehearsing();
    let raw: RawContext | undefined;
    try {
      raw = borrowRawContext(kind, stage);
      const { gl } = raw;
      const { canvas } = gl;
      const [width, height] = panel.deviceSize();
      if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
      const region = regionOf(within, [width, height]);
      gl[within === WHOLE ? "disable" : "enable"](gl.SCISSOR_TEST);
      gl.scissor(...region);
      const drawn = draw(raw);
      panel.copyFrom(gl, region);
      if (gl.isContextLost()) throw new ContextLostError();
      return drawn;
    } catch (error) {
      const failure = raw?.gl.isContextLost() ? new ContextLostError() : error;
      if (!isGpuFailure(failure)) throw failure;
      stage.report.failure = failure;
      return undefined;
    }
  };
}
