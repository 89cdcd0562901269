import { expect, test } from "vitest";
import { beginDraw, Resources } from "../../../src/lib/gl/resources.js";

test("what a kept picture used stays while it is renewed, and the rest is freed", () => {
  const [resources, figure, freed] = [new Resources(), {}, []];
  const use = (name) =>
    resources.use(
      name,
      "",
      () => name,
      (made) => freed.push(made),
    );
  const drawOften = (draw) => {
    for (let count = 0; count < 20; count++) {
      beginDraw(figure);
      draw();
      resources.sweep();
    }
  };
  beginDraw(figure);
  use("before");
  const renew = resources.track(() => use("kept"));
  use("after");

  drawOften(renew);
  expect(freed).toEqual(["before", "after"]);
  drawOften(() => {});
  expect(freed).toEqual(["before", "after", "kept"]);
});
