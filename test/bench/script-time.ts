// Script time is the main thread's own processor time, so waiting for software WebGL is not in it.
import { sum } from "d3-array";

/**
 * Runs `work`, which calls `read` between its steps, and returns the milliseconds of script from each reading to the next.
 * Chromium's ScriptDuration leaves out what runs after an `await`, so that is added from a trace.
 */
export async function scriptTimes(page, work) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const browser = page.context().browser();
  const readings = [];
  let trace: Buffer;
  await browser.startTracing(page, { categories: ["v8.execute"] });
  try {
    await work(async () => {
      const { metrics } = await session.send("Performance.getMetrics");
      readings.push(Object.fromEntries(metrics.map(({ name, value }) => [name, value])));
    });
  } finally {
    trace = await browser.stopTracing();
  }
  const events = JSON.parse(trace.toString()).traceEvents;
  const threads = events.filter(({ name, args }) => name === "thread_name" && args.name === "CrRendererMain");
  const microtasks = events.filter(
    ({ name, pid, tid }) => name === "RunMicrotasks" && threads.some((main) => main.pid === pid && main.tid === tid),
  );
  if (microtasks.length === 0) throw new Error("The trace shows no microtasks, though Playwright's own should be in it.");
  return readings.slice(1).map((to, index) => {
    const from = readings[index];
    const between = microtasks.filter(({ ts }) => ts >= 1e6 * from.Timestamp && ts < 1e6 * to.Timestamp);
    return 1000 * (to.ScriptDuration - from.ScriptDuration) + sum(between, ({ tdur }) => tdur) / 1000;
  });
}
