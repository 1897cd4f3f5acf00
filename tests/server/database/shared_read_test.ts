import assert from "node:assert/strict";
import { sharedRead } from "../../../lib/server/database/shared_read.ts";

function controlledRead() {
  const runs = [];
  const read = sharedRead(() => {
    runs.push(Promise.withResolvers());
    return runs.at(-1).promise;
  });
  return { runs, read };
}

Deno.test("a caller never gets a read that began before it asked", async () => {
  const { runs, read } = controlledRead();
  const first = read();
  const waiting = [read(), read()];
  runs[0].resolve("old");
  assert.equal(await first, "old");
  const late = read();
  runs[1].resolve("newer");
  assert.deepEqual(await Promise.all(waiting), ["newer", "newer"]);
  runs[2].resolve("newest");
  assert.deepEqual([await late, runs.length], ["newest", 3]);
});

Deno.test("a read that fails does not fail those who waited behind it", async () => {
  const { runs, read } = controlledRead();
  const [first, second] = [read(), read()];
  runs[0].reject(new Error("The database is down."));
  await assert.rejects(first, /is down/);
  runs[1].resolve("back");
  assert.equal(await second, "back");
});
