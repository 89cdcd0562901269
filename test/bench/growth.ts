// Caches fill up during the first rounds of some work. Growth that lasts is what every later round still adds.

// The heap wanders by about this much, as the browser fills and prunes its cache of computed styles.
export const HEAP_NOISE = 200_000;
export const SMALL = { viewport: { width: 240, height: 1400 } };
const MOST_ROUNDS = 8;

export const kilobytes = (bytes) => `${Math.round(bytes / 1000)} KB`;

/** Bytes that survive garbage collection. Compiled code is left out: the engine goes on optimising for many rounds. */
async function liveBytes(devTools) {
  const chunks = [];
  const collect = ({ chunk }) => chunks.push(chunk);
  devTools.on("HeapProfiler.addHeapSnapshotChunk", collect);
  await devTools.send("HeapProfiler.takeHeapSnapshot");
  devTools.off("HeapProfiler.addHeapSnapshotChunk", collect);
  const { nodes, snapshot } = JSON.parse(chunks.join(""));
  const fields = snapshot.meta.node_fields;
  const [type, size] = ["type", "self_size"].map((name) => fields.indexOf(name));
  const code = snapshot.meta.node_types[type].indexOf("code");
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length) if (nodes[at + type] !== code) bytes += nodes[at + size];
  return bytes;
}

/** Repeats a round until it adds nothing, and returns what the last one added. The page needs `watchGraphics`. */
export async function growthOver(page, round) {
  const devTools = await page.context().newCDPSession(page);
  const afterRound = async () => {
    await round();
    await page.waitForTimeout(400);
    return { heap: await liveBytes(devTools), objects: await page.evaluate("liveObjects()") };
  };
  let before = await afterRound();
  for (let rounds = 2; ; rounds++) {
    const after = await afterRound();
    const growth = { heap: Math.max(0, after.heap - before.heap), objects: Math.max(0, after.objects - before.objects) };
    if (rounds === MOST_ROUNDS || (growth.heap <= HEAP_NOISE && growth.objects === 0)) return growth;
    before = after;
  }
}
