import { expect, test, vi } from "vitest";
import { keptMarks } from "../../../src/lib/ui/kept-marks.js";
import { Pen } from "../../../src/lib/ui/pen.js";

const font = vi.hoisted(() => ({ width: 0.5 }));
vi.mock("../../../src/lib/ui/text-width.js", () => ({ textWidth: (text, size) => text.length * size * font.width }));

function drawSign(pen, text) {
  pen.dot([0.5, 0.5]);
  pen.label(text, [0.5, 0.5], { side: "right" });
}

test("kept marks are drawn once, until an argument, the view, the size or the font changes", () => {
  const draw = vi.fn(drawSign);
  const kept = keptMarks(draw);
  let setting = { text: "here", x: [0, 1], y: [0, 1], size: [200, 100], letter: 0.5 };
  const marksOf = (drawing) => {
    const pen = new Pen({ x: [...setting.x], y: [...setting.y] }, [...setting.size]);
    drawing(pen, setting.text);
    return pen.marks;
  };
  const changes = [{}, { text: "there" }, { x: [0, 2] }, { y: [-1, 1] }, { size: [200, 120] }, { letter: 0.6 }];
  for (const [index, change] of changes.entries()) {
    setting = { ...setting, ...change };
    font.width = setting.letter;
    expect([marksOf(kept), marksOf(kept)]).toEqual([marksOf(drawSign), marksOf(drawSign)]);
    expect(draw).toHaveBeenCalledTimes(index + 1);
  }
});
