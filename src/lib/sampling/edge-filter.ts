import type { Vec2 } from "./types.js";

export const LEAST_CONTRAST = 0.1;
/** How far the walk along an edge goes, in pixels. */
export const LONGEST_WALK = 12;

type Brightness = (x: number, y: number) => number;

export interface EdgeBlend {
  /** The step to the neighbour across the edge. */
  towards: Vec2;
  /** How much of that neighbour to mix in, from 0 to ½. */
  share: number;
}

/**
 * Post-process antialiasing, after the idea of MLAA and FXAA. It sees only the finished picture's brightness:
 * it finds a stair's step, and guesses the straight edge that made it.
 */
export function edgeBlend(brightness: Brightness, x: number, y: number): EdgeBlend | null {
  const here = brightness(x, y);
  const left = Math.abs(brightness(x - 1, y) - here);
  const right = Math.abs(brightness(x + 1, y) - here);
  const below = Math.abs(brightness(x, y - 1) - here);
  const above = Math.abs(brightness(x, y + 1) - here);
  if (Math.max(left, right, below, above) < LEAST_CONTRAST) return null;

  // The edge runs the way in which the 3 × 3 block changes least.
  const level = change(brightness, x, y, 0, 1) >= change(brightness, x, y, 1, 0);
  if ((level ? Math.max(below, above) : Math.max(left, right)) < LEAST_CONTRAST) return null;
  const towards: Vec2 = level ? [0, above >= below ? 1 : -1] : [right >= left ? 1 : -1, 0];

  // The true edge climbs one pixel from one end of the step to the other, and cuts ours only in the nearer half.
  const one = stepEnd(brightness, x, y, towards, 1);
  const other = stepEnd(brightness, x, y, towards, -1);
  const near = one.distance <= other.distance ? one : other;
  const share = near.ours ? 0.5 - near.distance / (one.distance + other.distance) : 0;
  return share > 0 ? { towards, share } : null;
}

/** How much the 3 × 3 block around a pixel changes along one axis. */
function change(brightness: Brightness, x: number, y: number, dx: number, dy: number): number {
  let sum = 0;
  for (let lane = -1; lane <= 1; lane++) {
    const atX = x + lane * dy;
    const atY = y + lane * dx;
    const middle = brightness(atX, atY);
    sum += Math.abs(brightness(atX + dx, atY + dy) - middle) + Math.abs(brightness(atX - dx, atY - dy) - middle);
  }
  return sum;
}

/** Walks one way along an edge to the end of its step. That end is "ours" if the other colour crosses into our row. */
function stepEnd(brightness: Brightness, x: number, y: number, across: Vec2, way: number): { distance: number; ours: boolean } {
  const here = brightness(x, y);
  const there = brightness(x + across[0], y + across[1]);
  for (let steps = 1; steps <= LONGEST_WALK; steps++) {
    const atX = x + way * steps * across[1];
    const atY = y + way * steps * across[0];
    const drift = (brightness(atX, atY) + brightness(atX + across[0], atY + across[1]) - here - there) / (there - here);
    if (Math.abs(drift) > 0.5) return { distance: steps - 0.5, ours: drift > 0 };
  }
  return { distance: LONGEST_WALK, ours: false };
}
