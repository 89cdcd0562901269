import { expect, test } from "vitest";
import { KeptPicture } from "../../../src/lib/ui/kept-picture.js";

const FIRST = { era: 1, values: { tilt: 30, px: 0.5 } };
const after = (changes, era = 1) => ({ era, values: { ...FIRST.values, ...changes } });

test.each([{ follows: ["tilt"] }, { ignores: ["px"] }])("a picture that %j outlasts the other parameter alone", (dependence) => {
  const kept = new KeptPicture(dependence);
  expect(kept.suits(FIRST)).toBe(false);
  kept.keep(FIRST);
  expect(kept.suits(after({ px: 0.9 }))).toBe(true);
  expect(kept.suits(after({ tilt: 31 }))).toBe(false);
  expect(kept.suits(after({}, 2))).toBe(false);
  expect(kept.suits(FIRST, 0.25)).toBe(false);
  kept.forget();
  expect(kept.suits(FIRST)).toBe(false);
});

test("a picture that names no parameters is never kept", () => {
  const kept = new KeptPicture({});
  kept.keep(FIRST);
  expect(kept.suits(FIRST)).toBe(false);
});
