import { cross, range } from "d3-array";
import { expect, test } from "vitest";
import { blendAt } from "../../../src/figures/aliasing/supersampling/post-process.js";
import { byteToLinear, linearToByte } from "../../../src/lib/sampling/color.js";
import { bytesAt, flipRows } from "../../../src/lib/textures/picture.js";
import { openFigure } from "../../support/browser.js";

test("samples estimate a pixel's coverage, and jitter finds a sliver that the grid misses", async () => {
  // The upright edge at x = 2.3 leaves 70% of pixel (2, 2) inside, and three of its four columns of samples.
  const figure = await openFigure("supersampling", { ax: 2.3, ay: 0, bx: 8, by: 2.5, cx: 2.3, cy: 6, px: 0.3, py: 0.4, n: 4 });
  expect(await figure.numbers("estimate")).toEqual([12, 16, 75]);
  expect(await figure.number("exact")).toBe(70);
  const fine = await figure.number("error");
  await figure.set({ n: 1 });
  expect(await figure.number("error")).toBeGreaterThan(3 * fine);

  const counts = () => figure.panel(1).locator("svg text").count();
  await figure.element.locator("[data-preset]", { hasText: "Sliver" }).click();
  await figure.ready();
  expect(await counts()).toBe(0);
  await figure.set({ pattern: "jittered" });
  expect(await counts()).toBeGreaterThan(1);

  await figure.drag("Corner C", 0, -(await figure.panel(0).boundingBox()).height / 3);
  expect((await figure.value()).cy).toBeCloseTo(4.7, 1);
});

test("MSAA changes edges and no texture; supersampling changes both, at n² the cost", async () => {
  const figure = await openFigure("supersampling", { view: "compare", n: 4, inspect: true, px: 0.52, py: 0.36 });
  const [msaa, supersampled, post] = await Promise.all(["changed-msaa", "changed-super", "changed-post"].map(figure.numbers));
  expect(msaa[1]).toBe(0);
  for (const changed of [msaa[0], ...supersampled, ...post]) expect(changed).toBeGreaterThan(200);
  expect(await figure.numbers("cost-msaa")).toEqual([1, 4]);
  expect(await figure.numbers("cost-super")).toEqual([16, 16]);

  for (const [method, reads] of [
    ["super", 16],
    ["msaa", 1],
    ["post", 2],
  ]) {
    await figure.set({ method });
    expect(await figure.number("inspect-reads")).toBe(reads);
    const [ours, theirs] = await Promise.all(["inspect-ours", "inspect-gpu"].map(figure.number));
    // The target holds linear light in 8 bits, which is coarse among the darks.
    expect(Math.abs(ours - theirs), method).toBeLessThanOrEqual(4);
  }
  await figure.set({ n: 1 });
  expect(await figure.numbers("changed-super")).toEqual([0, 0]);
});

test("the GPU's post-process blends each pixel as the chapter's edgeBlend does", async () => {
  const figure = await openFigure("supersampling", { view: "compare" });
  for (const values of [{ time: 0 }, { time: 5.3 }, { time: 11, texture: "grid" }]) {
    await figure.set(values);
    const [plain, smoothed] = (await Promise.all([0, 1].map(figure.pixels))).map(({ width, height, data }) =>
      flipRows({ width, height, bytes: new Uint8ClampedArray(data) }),
    );
    const { width, height } = plain;
    const colorAt = (picture, x, y) => bytesAt(picture, [(x + 0.5) / width, (y + 0.5) / height]);
    const wrong = cross(range(width), range(height)).filter(([x, y]) => {
      const { towards, share } = blendAt(plain, [x, y]) ?? { towards: [0, 0], share: 0 };
      const [here, there] = [colorAt(plain, x, y), colorAt(plain, x + towards[0], y + towards[1])];
      return colorAt(smoothed, x, y).some((byte, channel) => {
        const light = (1 - share) * byteToLinear(here[channel]) + share * byteToLinear(there[channel]);
        return Math.abs(byte - linearToByte(light)) > 1;
      });
    });
    // A GPU may round a rare brightness the other way.
    expect(wrong.length, JSON.stringify(values)).toBeLessThan(10);
  }
});
