import assert from "node:assert/strict";
import { RelayedClock } from "../../../lib/playback/clock/relayed_clock.ts";
import { rig } from "../sync/rig.ts";

/** A device that has followed a player for three seconds. The player's time is the timers' own. */
async function following(uncertaintyMs) {
  const { timers, device, sync } = rig();
  const clock = new RelayedClock(timers, () => {});
  const hear = (errorMs = 0, changes = {}) => {
    const at = timers.now();
    const reading = { state: "playing", rate: 1, run: 1, durationMs: 60_000, uncertaintyMs };
    clock.take({ ...reading, at, timeMs: at + errorMs, ...changes });
  };
  sync.setMedia(clock);
  clock.follow();
  hear();
  await timers.advance(3000);
  return { timers, device, hear };
}

Deno.test("a correction within the clock's uncertainty does not restart the device", async () => {
  for (const [uncertaintyMs, plays] of [[40, 1], [0, 2]]) {
    const { timers, device, hear } = await following(uncertaintyMs);
    hear(45);
    await timers.advance(5000);
    assert.equal(device.count("play"), plays);
  }
});

Deno.test("a new run restarts the device, though the state never left playing", async () => {
  const { timers, device, hear } = await following(40);
  hear(20_000, { run: 2 });
  await timers.advance(200);
  assert.equal(device.timeMs, 23_200);
});

Deno.test("the device stops at the video's end without waiting for a report", async () => {
  const { timers, device, hear } = await following(40);
  hear(0, { durationMs: 3500 });
  await timers.advance(490);
  assert.ok(device.run);
  await timers.advance(100);
  assert.equal(device.run, undefined);
});
