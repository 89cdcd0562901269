// DETAIL=1 prints each slider and figure.
import { once } from "node:events";
import { median, quantile } from "d3-array";
import { scriptTimes } from "./script-time.js";
import { figures, settle, withPage, worstOf } from "./support.js";

const WARM_UP_STEPS = 4;
const STEPS = 16;
// Long enough to end a drag, so that no slider inherits the lowered resolution of the one before.
const REST_MS = 250;

const show = (ms) => `${ms.toFixed(1)} ms`;

/** Moves a slider one hundredth of its way, or one stop. Once that is drawn, it reports the time on the clock. */
function step(name, index) {
  const slider = document.querySelector(`input[type=range][name="${name}"]`);
  const [min, max, stop] = [slider.min, slider.max, slider.step].map(Number);
  const stride = Math.max(stop || 0, (max - min) / 100);
  if (index === 0) window.direction = 1;
  const beyond = Number(slider.value) + window.direction * stride;
  if (beyond > max || beyond < min) window.direction *= -1;
  setTimeout(() => {
    let start = 0;
    requestAnimationFrame(() => {
      start = performance.now();
    });
    slider.value = Number(slider.value) + window.direction * stride;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    requestAnimationFrame(() => window.report(String(performance.now() - start)));
  });
}

/** Takes steps without a promise in the page, whose time would pass for the figure's. */
async function stepper(page) {
  const session = await page.context().newCDPSession(page);
  await session.send("Runtime.enable");
  await session.send("Runtime.addBinding", { name: "report" });
  await session.send("Runtime.evaluate", { expression: `window.step = ${step}` });
  return async (name, index) => {
    const [[{ payload }]] = await Promise.all([
      once(session, "Runtime.bindingCalled", { signal: AbortSignal.timeout(30_000) }),
      session.send("Runtime.evaluate", { expression: `step(${JSON.stringify(name)}, ${index})` }),
    ]);
    return Number(payload);
  };
}

/** Each slider is dragged in the first setting that shows it: the default, or else a preset. */
async function dragEverySlider(page, id) {
  const takeStep = await stepper(page);
  const clocks = new Map();
  const spans = await scriptTimes(page, async (read) => {
    for (const chip of [null, ...(await page.locator("[data-preset]").all())]) {
      await chip?.dispatchEvent("click");
      const figure = page.locator("[data-figure]");
      const setting = await figure.evaluate(({ value }) => ({ ...value, ...(value.playing && { playing: false }) }));
      const shown = await page
        .locator("[data-param]:not([hidden]) input[type=range]")
        .evaluateAll((all) => all.map(({ name }) => name));
      for (const name of shown.filter((one) => !clocks.has(one))) {
        await figure.evaluate((node, value) => Object.assign(node, { value }) && null, setting);
        await settle(page, id);
        await page.waitForTimeout(REST_MS);
        clocks.set(name, []);
        for (let index = -WARM_UP_STEPS; index < STEPS; index++) {
          const clock = await takeStep(name, index + WARM_UP_STEPS);
          if (index >= -1) await read();
          if (index >= 0) clocks.get(name).push(clock);
        }
      }
    }
  });
  // One span lies between a slider's last step and the end of the next one's warm-up.
  return [...clocks].map(([name, clock], nth) => ({ name, clock, script: spans.slice(nth * (STEPS + 1)).slice(0, STEPS) }));
}

export default async function ({ browser, site }) {
  const [usual, longest, waits] = [{}, {}, {}];
  for (const { id } of figures) {
    const sliders = await withPage(browser, {}, async (page) => {
      await page.goto(`${site}embed/${id}.html`);
      await settle(page, id);
      return dragEverySlider(page, id);
    });
    if (sliders.length === 0) continue;
    const [script, clock] = ["script", "clock"].map((kind) => sliders.flatMap((slider) => slider[kind]));
    [usual[id], longest[id], waits[id]] = [quantile(script, 0.95), Math.max(...script), median(clock)];
    if (!process.env.DETAIL) continue;
    for (const slider of sliders)
      console.log(
        `${id}.${slider.name}: median ${show(median(slider.script))}, most ${show(Math.max(...slider.script))}; with the wait ${show(median(slider.clock))}`,
      );
    console.log(`${id}: 95th percentile ${usual[id].toFixed(1)} ms`);
  }
  return [
    worstOf("script time for one slider step, 95th percentile", usual, { limit: 4, show }),
    worstOf("longest script task while dragging", longest, { limit: 50, show }),
    worstOf("median step with the wait for software WebGL", waits, { limit: Infinity, show, goal: "none set" }),
  ];
}
