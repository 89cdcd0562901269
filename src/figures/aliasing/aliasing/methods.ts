import { type BlurTap, blurTaps } from "../../../lib/sampling/alias.js";

export const METHODS = ["none", "after", "first"] as const;
export type Method = (typeof METHODS)[number];

export const TITLES = { none: "No filter", after: "Blur afterwards", first: "Filter first" };

/** One blur serves both. Afterwards it can only mix whole pixels; first, it also sees `steps` places in each. */
export function tapsFor(steps: number): Record<Method, BlurTap[]> {
  return { none: [{ offset: 0, weight: 1 }], after: blurTaps(1), first: blurTaps(steps) };
}
