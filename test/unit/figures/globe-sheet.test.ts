import { max } from "d3-array";
import { expect, test } from "vitest";
import { COLUMNS, ROWS, sheetMesh, sheetSurface } from "../../../src/figures/surfaces/globe/sheet.js";
import { tessellate } from "../../../src/lib/geometry/mesh.js";

test.each([0, 0.2, 0.5, 0.8, 1])("rolled up by %d, the swept sheet is its surface, vertex by vertex", (roll) => {
  const [swept, plain] = [sheetMesh(roll), tessellate(sheetSurface(roll), [COLUMNS, ROWS])];
  for (const part of ["position", "normal", "tangent", "uv", "indices"]) {
    expect(swept[part]).toHaveLength(plain[part].length);
    expect(
      max(swept[part], (value, at) => Math.abs(value - plain[part][at])),
      part,
    ).toBeLessThan(1e-3);
  }
});
