// Turns `quad`, and the plain WebGL2 page that it offers for download, through the same angles in alternate rounds.
import { readFile } from "node:fs/promises";
import { median, range } from "d3-array";
import { ASPECT } from "../../src/figures/webgl/quad/geometry.js";
import { orbitCamera } from "../../src/lib/geometry/camera.js";
import { settle, withPage } from "./support.js";

const GOAL = 1.25;
const YAWS = range(-30, 30, 2);
const [WARM_UP_ROUNDS, ROUNDS] = [3, 30];

const FIGURE_TURN = `void (window.turn = ({ yaw }) => { document.querySelector("[data-figure]").value = { yaw }; })`;
const BARE_TURN = `window.turn = ({ mvp }) => requestAnimationFrame(() => {
  gl.clear(gl.COLOR_BUFFER_BIT);
  gl.uniformMatrix4fv(mvpLocation, false, mvp);
  gl.drawArrays(gl.TRIANGLE_FAN, 0, 4);
});`;

/**
 * Milliseconds for each pose: the change itself, then its whole frame with style, layout and paint. This browser
 * composites in software, so a frame ends only when the GPU has delivered its pixels.
 */
async function timeTurns(poses) {
  const times = [];
  const { port1, port2 } = new MessageChannel();
  for (const pose of poses) {
    let frameStart = 0;
    const frameEnd = new Promise((resolve) => port1.addEventListener("message", resolve, { once: true }));
    port1.start();
    requestAnimationFrame(() => {
      frameStart = performance.now();
      port2.postMessage(null);
    });
    const start = performance.now();
    window.turn(pose);
    const change = performance.now() - start;
    await frameEnd;
    times.push(change + performance.now() - frameStart);
  }
  return times;
}

async function compare(figure, bare, site) {
  await figure.goto(`${site}embed/quad.html?flavour=webgl2`);
  await settle(figure, "quad");
  await figure.evaluate(FIGURE_TURN);
  const [file] = await Promise.all([figure.waitForEvent("download"), figure.getByText("Download").click()]);
  await bare.setContent((await readFile(await file.path(), "utf8")).replace("</script>", `${BARE_TURN}</script>`));
  await bare.waitForFunction("'turn' in window");
  const values = await figure.locator("[data-figure]").evaluate((node) => node.value);
  const poses = YAWS.map((yaw) => ({ yaw, mvp: [...orbitCamera({ ...values, yaw, aspect: ASPECT }).viewProjection] }));

  const times = [[], []];
  for (const round of range(-WARM_UP_ROUNDS, ROUNDS)) {
    for (const [index, page] of [figure, bare].entries()) {
      const taken = await page.evaluate(timeTurns, poses);
      if (round >= 0) times[index].push(...taken);
    }
  }
  return times.map((taken) => median(taken));
}

export default async function quad({ browser, site }) {
  const [ours, theirs] = await withPage(browser, {}, (figure) => withPage(browser, {}, (bare) => compare(figure, bare, site)));
  return [
    {
      measure: "time to redraw `quad`, against a bare WebGL2 page that draws the same pixels",
      result: `${(ours / theirs).toFixed(2)}× (${ours.toFixed(1)} ms against ${theirs.toFixed(1)} ms)`,
      goal: `≤ ${GOAL}×`,
      met: ours / theirs <= GOAL,
    },
  ];
}
