import { cubic } from "./kernels.js";
import type { Filter, TapVisitor, Texture } from "./types.js";

/** Reads the 4 × 4 texels around (u, v). Eight of the weights are negative, which keeps edges sharp. */
export function bicubicTaps(texture: Texture, level: number, u: number, v: number, weight: number, visit: TapVisitor): void {
  const x = u * texture.width - 0.5;
  const y = v * texture.height - 0.5;
  const i = Math.floor(x);
  const j = Math.floor(y);
  for (let up = -1; up <= 2; up++) {
    const row = weight * cubic(y - j - up);
    for (let across = -1; across <= 2; across++) visit(level, i + across, j + up, row * cubic(x - i - across));
  }
}

/** A filter for magnification: it reads level 0 whatever the footprint. */
export const bicubicFilter: Filter = (levels, { uv }, visit) => bicubicTaps(levels[0], 0, uv[0], uv[1], 1, visit);
