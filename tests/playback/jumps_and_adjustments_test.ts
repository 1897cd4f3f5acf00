import assert from "node:assert/strict";
import { followJumps, gapJumps, loopJump } from "../../lib/playback/clock/jumps.ts";
import { MediaClock } from "../../lib/playback/clock/media_clock.ts";
import { SilentMedia } from "../../lib/playback/clock/silent_media.ts";
import { applyAdjustments } from "../../lib/playback/apply_adjustments.ts";
import { FakeTimers } from "../support/fake_timers.ts";
import { actions, pairs } from "../support/scripts.ts";

function ownClock(seconds) {
  const timers = new FakeTimers();
  const media = new MediaClock(Object.assign(new SilentMedia(timers), { duration: seconds }));
  return { timers, media };
}

Deno.test("without a video the clock plays at its rate, ends, and starts over", async () => {
  const { timers, media } = ownClock(10);
  media.setRate(2);
  media.play();
  await timers.advance(3000);
  assert.deepEqual([media.state, media.timeMs()], ["playing", 6000]);
  await timers.advance(3000);
  assert.deepEqual([media.state, media.timeMs(), media.wantsToPlay], ["ended", 10_000, false]);
  media.play();
  await timers.advance(500);
  assert.deepEqual([media.state, media.timeMs()], ["playing", 1000]);
});

Deno.test("an A-B loop goes back on time, at any rate", async () => {
  const { timers, media } = ownClock(100);
  followJumps(media, timers, [loopJump(2000, 5000)]);
  media.setRate(2);
  media.play();
  await timers.advance(2500 + 3 * 1500 + 250);
  assert.equal(Math.round(media.timeMs()), 2500);
});

Deno.test("long gaps are skipped, unless another axis moves in them", async () => {
  const script = { actions: actions("30000:0 31000:90 60000:0 61000:90 65000:90 66000:0") };
  const { timers, media } = ownClock(100);
  followJumps(media, timers, gapJumps(script));
  media.play();
  await timers.advance(1000);
  assert.equal(Math.round(media.timeMs()), 29_000);
  await timers.advance(4000 + 10_000);
  assert.equal(Math.round(media.timeMs()), 68_000);
  const channels = { roll: { actions: actions("40000:0 45000:9 52000:0") } };
  assert.equal(gapJumps({ ...script, channels }).length, 1);
});

Deno.test("tuning inverts, narrows and then limits the main axis", () => {
  const script = { actions: actions("0:0 1000:100 2000:25") };
  const plain = { min: 0, max: 100, invert: false, maxSpeed: 0 };
  assert.equal(applyAdjustments(script, plain), script);
  assert.equal(
    pairs(applyAdjustments(script, { ...plain, min: 20, max: 60, invert: true }).actions),
    "0:60 1000:20 2000:50",
  );
  assert.equal(
    pairs(applyAdjustments(script, { ...plain, maxSpeed: 50 }).actions),
    "0:25 1000:75 2000:38",
  );
});
