// Script time is the main thread's own processor time, so waiting for software WebGL is not in it. DETAIL=1 prints each slider and figure.
import { median, quantile } from "d3-array";
import { figures, settle, withPage, worstOf } from "./support.js";

const WARM_UP_STEPS = 4;
const STEPS = 16;
// Long enough to end a drag, so that no slider inherits the lowered resolution of the one before.
const REST_MS = 250;

/** Moves a slider one hundredth of its way, or one stop, and waits until that is drawn. Returns the time on the clock. */
function step([name, index]) {
  const slider = document.querySelector(`input[type=range][name="${name}"]`);
  const [min, max, stop] = [slider.min, slider.max, slider.step].map(Number);
  const stride = Math.max(stop || 0, (max - min) / 100);
  if (index === 0) window.direction = 1;
  const beyond = Number(slider.value) + window.direction * stride;
  if (beyond > max || beyond < min) window.direction *= -1;
  return new Promise((resolve) =>
    setTimeout(() => {
      let start = 0;
      requestAnimationFrame(() => {
        start = performance.now();
      });
      slider.value = Number(slider.value) + window.direction * stride;
      slider.dispatchEvent(new Event("input", { bubbles: true }));
      requestAnimationFrame(() => resolve(performance.now() - start));
    }),
  );
}

/** Each slider is dragged in the first setting that shows it: the default, or else a preset. */
async function dragEverySlider(page, id) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const scriptTime = async () =>
    1000 * (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "ScriptDuration").value;
  const times = { script: [], clock: [] };
  const dragged = new Set();
  for (const chip of [null, ...(await page.locator("[data-preset]").all())]) {
    await chip?.dispatchEvent("click");
    const figure = page.locator("[data-figure]");
    const setting = await figure.evaluate(({ value }) => ({ ...value, ...(value.playing && { playing: false }) }));
    const shown = await page
      .locator("[data-param]:not([hidden]) input[type=range]")
      .evaluateAll((all) => all.map(({ name }) => name));
    for (const name of shown.filter((one) => !dragged.has(one))) {
      dragged.add(name);
      await figure.evaluate((node, value) => Object.assign(node, { value }) && null, setting);
      await settle(page, id);
      await page.waitForTimeout(REST_MS);
      for (let index = 0; index < WARM_UP_STEPS + STEPS; index++) {
        const before = await scriptTime();
        const clock = await page.evaluate(step, [name, index]);
        const script = (await scriptTime()) - before;
        if (index < WARM_UP_STEPS) continue;
        times.script.push(script);
        times.clock.push(clock);
      }
      const last = times.script.slice(-STEPS);
      if (process.env.DETAIL)
        console.log(
          `${id}.${name}: median ${median(last).toFixed(1)} ms, most ${Math.max(...last).toFixed(1)} ms; with the wait ${median(times.clock.slice(-STEPS)).toFixed(0)} ms`,
        );
    }
  }
  return times;
}

export default async function ({ browser, site }) {
  const [usual, longest, waits] = [{}, {}, {}];
  for (const { id } of figures) {
    const { script, clock } = await withPage(browser, {}, async (page) => {
      await page.goto(`${site}embed/${id}.html`);
      await settle(page, id);
      return dragEverySlider(page, id);
    });
    if (script.length === 0) continue;
    [usual[id], longest[id], waits[id]] = [quantile(script, 0.95), Math.max(...script), median(clock)];
    if (process.env.DETAIL) console.log(`${id}: 95th percentile ${usual[id].toFixed(1)} ms`);
  }
  const show = (ms) => `${ms.toFixed(1)} ms`;
  return [
    worstOf("script time for one slider step, 95th percentile", usual, { limit: 4, show }),
    worstOf("longest script task while dragging", longest, { limit: 50, show }),
    worstOf("median step with the wait for software WebGL", waits, { limit: Infinity, show, goal: "none set" }),
  ];
}
