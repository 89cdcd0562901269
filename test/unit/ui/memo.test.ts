import { expect, test, vi } from "vitest";
import { memo } from "../../../src/lib/ui/memo.js";

test("a memo runs again when an argument changes, is added or is left out", () => {
  const compute = vi.fn((...given) => given.join());
  const remembered = memo(compute);
  const calls = [["a"], ["a"], ["a", "red"], ["a", "red"], ["a"], [Number.NaN], [Number.NaN], []];
  expect(calls.map((given) => remembered(...given))).toEqual(calls.map((given) => given.join()));
  expect(compute).toHaveBeenCalledTimes(5);
});
