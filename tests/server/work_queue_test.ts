import assert from "node:assert/strict";
import { WorkQueue } from "../../lib/server/work_queue.ts";

/** Stands in for the bundle: it answers `download` at once, and never anything else. */
const WORKER = new URL(
  `data:text/javascript,onmessage = ({ data }) => data.name === "download" && postMessage({ result: 1 })`,
);

Deno.test("slow work is bounded in number and in time, and keeps no page waiting", async () => {
  const work = new WorkQueue(WORKER, { waiting: 2, limitMs: 500 });
  const slow = Array.from(
    { length: 4 },
    () => work.run("convert", { files: [] }).catch((error) => error),
  );
  assert.deepEqual([(await slow[3]).status, (await slow[3]).headers], [429, {
    "Retry-After": "5",
  }]);
  assert.equal(await work.run("download", { files: [] }), 1);
  assert.deepEqual((await Promise.all(slow)).map(({ code }) => code), [
    "too_slow",
    "too_slow",
    "too_slow",
    "busy",
  ]);
  work.close();
});

Deno.test("a large upload comes back from the worker whole, and is not kept twice", async () => {
  const queue = new WorkQueue(new URL("../../_build/worker.js", import.meta.url));
  const bytes = new TextEncoder().encode('{"actions":[{"at":0,"pos":7}]}'.padEnd(3_000_000));
  const expected = bytes.slice();
  const { files } = await queue.run("describe", {
    files: [{ name: "a.funscript", bytes }],
    labels: {},
  });
  queue.close();
  assert.deepEqual([files[0].bytes, bytes.length], [expected, 0]);
});
