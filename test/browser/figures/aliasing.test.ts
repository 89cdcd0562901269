import { deviation, range } from "d3-array";
import { expect, test } from "vitest";
import { byteToLinear } from "../../../src/lib/sampling/color.js";
import { openFigure } from "../../support/browser.js";
import { removeExtensions } from "../../support/probes.js";

/** How much each of the three pictures varies along part of a row. */
function contrasts(figure, [from, to], y) {
  return Promise.all(
    [0, 1, 2].map(async (panel) => {
      const { at, width } = await figure.pixels(panel);
      return deviation(range(from, to, 1 / width), (x) => at(x, y)[0]);
    }),
  );
}

test("9 cycles sampled 10 times look like 1, which only filtering first removes", async () => {
  const figure = await openFigure("aliasing");
  expect(await Promise.all(["limit", "alias", "after", "first"].map(figure.number))).toEqual([5, 1, 90, 1]);
  await figure.set({ cycles: 14, samples: 16 });
  expect(await figure.number("alias")).toBe(2);

  // The second trough lies 1.5 cycles from the first sample: at 0.3 of the width for 5 cycles, and 0.5 for 3.
  await figure.set({ cycles: 5, samples: 10 });
  await figure.drag("Trough", 0.2 * (await figure.panel(0).boundingBox()).width, 0);
  expect(await Promise.all(["alias", "first"].map(figure.number))).toEqual([3, 25]);
});

test("in two dimensions, blurring keeps the moiré, and each pixel's taps add up to what the GPU drew", async () => {
  const figure = await openFigure("aliasing", { view: "zone", inspect: true });
  const [none, after, first] = await contrasts(figure, [0.82, 0.98], 0.5);
  expect(after).toBeGreaterThan(none / 2);
  expect(first).toBeLessThan(none / 20);

  // Anisotropic filtering is left to the vendor, so the floor's third picture has no exact colour to meet.
  for (const [view, method, reads] of [
    ["zone", "none", 1],
    ["zone", "after", 9],
    ["zone", "first", 121],
    ["floor", "none", 1],
    ["floor", "after", 9],
  ]) {
    await figure.set({ view, method, px: 0.8, py: 0.68 });
    expect(await figure.number("inspect-reads")).toBe(reads);
    const [ours, theirs] = await Promise.all(["inspect-ours", "inspect-gpu"].map(figure.number));
    expect(Math.abs(ours - theirs), `${view}, ${method}`).toBeLessThanOrEqual(2);
    if (view === "zone")
      expect(Math.abs((await figure.number(`shown-${method}`)) - 100 * byteToLinear(theirs)), method).toBeLessThan(1.5);
  }
  const [, blurredFloor, filteredFloor] = await contrasts(figure, [0, 1], 0.8);
  expect(filteredFloor).toBeLessThan(blurredFloor / 3);
});

test("without anisotropic filtering, the floor says so and reads two mip levels", async () => {
  const figure = await openFigure("aliasing", { view: "floor", inspect: true, method: "first" }, { init: removeExtensions });
  expect((await figure.alerts()).join()).toContain("no anisotropic filtering");
  expect(await figure.number("inspect-reads")).toBe(8);
});
