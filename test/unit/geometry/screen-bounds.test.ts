import fc from "fast-check";
import { expect, test } from "vitest";
import { orbitCamera, rayThrough } from "../../../src/lib/geometry/camera.js";
import { pickMesh } from "../../../src/lib/geometry/pick.js";
import { regionOf, WHOLE } from "../../../src/lib/geometry/region.js";
import { cornersAround, screenBounds } from "../../../src/lib/geometry/screen-bounds.js";
import { shapeMesh } from "../../../src/lib/geometry/shapes.js";

const SIZE = [24, 16];
const between = (min, max) => fc.double({ min, max, noNaN: true });
const regionFor = (camera, mesh) => regionOf(screenBounds(camera, cornersAround(mesh)), SIZE);

test("every pixel whose ray meets a mesh lies in its region, and the region lies in the picture", () => {
  const target = fc.tuple(between(-3, 3), between(-3, 3), between(-3, 3));
  const orbit = fc.record({ yaw: between(-180, 180), pitch: between(-90, 90), distance: between(0.2, 9), target });
  fc.assert(
    fc.property(orbit, fc.constantFrom("cube", "plane"), (settings, shape) => {
      const [camera, mesh] = [orbitCamera({ ...settings, aspect: 1.5 }), shapeMesh(shape)];
      const [left, bottom, width, height] = regionFor(camera, mesh);
      expect(Math.min(left, bottom, width - 1, height - 1, SIZE[0] - left - width, SIZE[1] - bottom - height)).toBeGreaterThan(
        -1,
      );
      for (let y = 0.5; y < SIZE[1]; y++) {
        for (let x = 0.5; x < SIZE[0]; x++) {
          if (x > left && x < left + width && y > bottom && y < bottom + height) continue;
          expect(pickMesh(mesh, rayThrough(camera, [x / SIZE[0], y / SIZE[1]]))).toBeFalsy();
        }
      }
    }),
  );
});

test("a region is no larger than it must be, but for a pixel on each side", () => {
  // The plane is 2 across, and the view there 12 × 8.
  const camera = orbitCamera({ yaw: 0, pitch: 0, distance: 4.001, aspect: 1.5, fieldOfView: 90 });
  expect(regionFor(camera, shapeMesh("plane"))).toEqual([9, 5, 6, 6]);
  expect(regionOf(WHOLE, SIZE)).toEqual([0, 0, ...SIZE]);
});
