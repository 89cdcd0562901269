import { range } from "d3-array";
import { expect, test } from "vitest";
import { LIFETIMES, LOOP_SECONDS, lifeOf, particleOf } from "../../../src/figures/sprites/particles/embers.js";

const at = (index, time, seed = 1) => particleOf(lifeOf(index, seed, time), time, 0.3);

test("the fire ends its loop as it began", () => {
  for (const index of range(1, 40)) {
    expect(at(index, LOOP_SECONDS).position).toEqual(at(index, 0).position.map((part) => expect.closeTo(part, 9)));
  }
});

test("every kind rises through its life, and is invisible when it dies and is born again elsewhere", () => {
  for (const index of range(8)) {
    const { kind, age } = lifeOf(index, 1, 5);
    const death = 5 - age + LIFETIMES[kind];
    const [young, old, reborn] = [death - 0.7 * LIFETIMES[kind], death - 1e-4, death + 1e-4].map((time) => at(index, time));
    expect(young.opacity).toBeGreaterThan(0.3);
    expect(Math.max(old.opacity, reborn.opacity)).toBeLessThan(0.01);
    expect(old.position[1]).toBeGreaterThan(young.position[1]);
    expect(reborn.position[1]).toBeLessThan(young.position[1]);
    expect(at(index, death + 0.3 * LIFETIMES[kind]).position[1]).not.toBeCloseTo(young.position[1], 6);
  }
});

test("chance only scales a particle's size, and leaves its stretch and opacity alone", () => {
  for (const index of range(24)) {
    const life = lifeOf(index, 7, 3.3);
    const [lucky, plain] = [life, { ...life, random: () => 0 }];
    const [now, typical] = [lucky, plain].map((one) => particleOf(one, 3.3, 0));
    const [born, typicalBorn] = [lucky, plain].map((one) => particleOf({ ...one, age: 0 }, 0, 0));
    expect([now.stretch, now.opacity]).toEqual([typical.stretch, typical.opacity]);
    expect(now.size / born.size).toBeCloseTo(typical.size / typicalBorn.size, 9);
  }
});
