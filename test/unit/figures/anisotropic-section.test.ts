import { range } from "d3-array";
import fc from "fast-check";
import { expect, test } from "vitest";
import { SHAPE_NAMES, SHAPES } from "../../../src/figures/anisotropy/anisotropic/shapes.js";
import { crossSection } from "../../../src/figures/anisotropy/anisotropic/weights.js";
import { createPicture, levelsOf } from "../../../src/lib/textures/picture.js";

const levels = levelsOf(createPicture(64, 64, () => [0, 0, 0]));
const DISTANCES = range(0, 18.01, 0.25);

test.each(SHAPE_NAMES)("the section of %s stops at its first zero, and loses nothing by it", (name) => {
  const whole = (min, max) => fc.integer({ min, max });
  fc.assert(
    fc.property(whole(10, 260), whole(10, 160), whole(-180, 180), whole(1, 16), (length, width, degrees, limit) => {
      const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
      const [along, across] = [
        [cos, sin],
        [-sin, cos],
      ];
      const lookup = { uv: [0.25, 0.5], dx: along.map((x) => (x * length) / 640), dy: across.map((x) => (x * width) / 640) };
      const setting = { levels, lookup, limit, rule: "longest" };
      const { filter } = SHAPES[name](setting);
      for (const direction of [along, across]) {
        const oneByOne = DISTANCES.map((distance) => crossSection(filter, setting, direction, [distance])[0][1]);
        const end = oneByOne.indexOf(0);
        expect(end < 0 ? [] : oneByOne.slice(end).filter((weight) => weight !== 0)).toEqual([]);
      }
    }),
    { numRuns: 40 },
  );
});
