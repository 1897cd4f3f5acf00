import assert from "node:assert/strict";
import { DriftWatch } from "../../../lib/playback/sync/drift_watch.ts";

/** Media that is ahead of the device by each of `errors` in turn, 25 ms apart. */
function watching(errors: number[]) {
  const watch = new DriftWatch(0, 1, 0);
  errors.forEach((error, i) => watch.sample(25 * i + error, 25 * i));
  return watch;
}

Deno.test("a correction goes by where the media has settled, not by the way there", () => {
  const watch = watching([220, 195, 170, 145, 140, 140]);
  assert.deepEqual([watch.isOff(125), watch.correct(125)], [true, 265]);
});

Deno.test("a clock that moves in steps is not taken for drift", () => {
  assert.equal(watching([5, 1, -3, -5, 4, 0]).isOff(125), false);
});
