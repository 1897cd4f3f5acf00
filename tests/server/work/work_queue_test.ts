import assert from "node:assert/strict";
import { WorkQueue } from "../../../lib/server/work/work_queue.ts";
import { startApp, until } from "../../support/app.ts";
import { scriptFile, zigzag } from "../../support/scripts.ts";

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
  const queue = new WorkQueue(new URL("../../../_build/worker.js", import.meta.url));
  const bytes = new TextEncoder().encode('{"actions":[{"at":0,"pos":7}]}'.padEnd(3_000_000));
  const expected = bytes.slice();
  const { files } = await queue.run("describe", {
    files: [{ name: "a.funscript", bytes }],
    labels: {},
  });
  queue.close();
  assert.deepEqual([files[0].bytes, bytes.length], [expected, 0]);
});

/** Stands in for the bundle: it never ends a job named "stuck", and numbers the others. */
const COUNTING_WORKER = new URL(`data:text/javascript,let done = 0; onmessage = ({ data }) => {
  while (data.input.format === "stuck");
  postMessage({ result: ++done });
}`);

/** Stored files, and a promise that their job has had its turn. */
function stored(actions: number, sizeBytes = 1000, bytes = new Uint8Array()) {
  const { promise, resolve } = Promise.withResolvers();
  const files = {
    actions,
    sizeBytes,
    loads: 0,
    // The job is sent to the worker before any timer runs.
    started: promise.then(() => new Promise((resume) => setTimeout(resume))),
    load() {
      files.loads++;
      resolve();
      return Promise.resolve([{ name: "a.funscript", bytes }]);
    },
  };
  return files;
}

function queueOf(worker: URL, limits?) {
  const queue = new WorkQueue(worker, limits);
  return Object.assign(queue, { [Symbol.dispose]: () => queue.close() });
}

/** Keeps the slow worker busy until the function that it gives is called. */
async function occupy(queue: WorkQueue) {
  const client = new AbortController();
  const files = stored(500_000);
  const job = queue.run("download", { files, format: "stuck" }, client.signal);
  await files.started;
  return () => {
    client.abort();
    return assert.rejects(job, { status: 499, code: "client_gone" });
  };
}

Deno.test("a job whose client has gone is dropped, whether it waits or runs", async () => {
  using queue = queueOf(COUNTING_WORKER, { waiting: 1, limitMs: 60_000 });
  const abandon = await occupy(queue);
  const client = new AbortController();
  const files = stored(10);
  const waiting = queue.run("convert", { files }, client.signal);
  client.abort();
  await assert.rejects(waiting, { code: "client_gone" });
  await assert.rejects(queue.run("convert", { files }, client.signal), { code: "client_gone" });

  const next = queue.run("convert", { files: [] });
  await abandon();
  assert.deepEqual([await next, files.loads], [1, 0]);
});

Deno.test("a job queues by its cost, and not by the size of its file", async () => {
  using queue = queueOf(COUNTING_WORKER);
  const abandon = await occupy(queue);
  const steps = Array(20).fill("invert");
  const longRecipe = queue.run("download", { files: stored(70_000, 1_500_000), steps });
  const cheapConversion = queue.run("convert", { files: stored(10) });
  assert.equal(await queue.run("download", { files: stored(10, 3_000_000) }), 1);
  await abandon();
  assert.deepEqual([await cheapConversion, await longRecipe], [1, 2]);
});

Deno.test("a job that turns out costly moves to the slow worker, and succeeds", async () => {
  using queue = queueOf(new URL("../../../_build/worker.js", import.meta.url));
  const bytes = new TextEncoder().encode(JSON.stringify({ actions: zigzag(1001, 1024) }));
  const summarize = async (doublings: number) => {
    const files = stored(1001, bytes.length, bytes);
    const steps = Array(doublings).fill("double:matchGroupEnd=false");
    const { stats } = await queue.run("summarize", { files, steps });
    return [stats.actions, files.loads];
  };
  assert.deepEqual([await summarize(1), await summarize(7)], [[2001, 1], [128_001, 2]]);
});

Deno.test("closing the connection drops the request's job", async () => {
  await using app = await startApp();
  const { id } = await app.upload(scriptFile("a.funscript", { actions: zigzag(50_000) }));
  const client = new AbortController();
  const files = app.catalog.files.bind(app.catalog);
  app.catalog.files = (entry) => {
    client.abort();
    return files(entry);
  };
  const path = `/scripts/${id}/download?${"step=randomize&".repeat(20)}`;
  await assert.rejects(app.request(path, { signal: client.signal }), { name: "AbortError" });
  await until("the request has ended", () => app.log.length === 2);
  assert.match(app.log[1], /download 499/);
  assert.equal((await app.request(`/scripts/${id}/download`)).status, 200);
});
