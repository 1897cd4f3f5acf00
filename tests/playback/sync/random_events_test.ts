import assert from "node:assert/strict";
import { seededRandom } from "../../../lib/script/model/seeded_random.ts";
import { newScript, rig } from "./rig.ts";

async function playRandomly(seed: number) {
  const random = seededRandom(seed);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const { timers, video, media, device, sync, status, assertFollows } = rig();
  device.delayMs = () => 400 * random() ** 3;
  video.startLagMs = pick([0, 0, 40]);
  let [offsetMs, paused, script] = [0, false, newScript()];
  sync.setScript(script);
  const events = [
    () => video.play(),
    () => media.play(),
    () => media.play(),
    () => video.pause(),
    () => media.pause(),
    () => sync.stop(),
    () => video.currentTime = 1000 * random(),
    () => media.seek(1e6 * random()),
    () => media.jump(1e6 * random()),
    () => video.stall(2000 * random()),
    () => video.playbackRate = pick([0.5, 1, 1.5, 2]),
    () => sync.setScript(script = newScript()),
    () => sync.setOffset(offsetMs = pick([0, -300, 120])),
    () => sync.setPaused(paused = random() < 0.3),
    () => sync.measureClock(),
    () => timers.sleep(60_000),
    () => device.has = device.run ? device.has : undefined,
    () =>
      device.faults.push({
        command: pick(["play", "stop", "load"]),
        fault: pick(["timeout", "rate-limited", "transfer", "offline"]),
      }),
    () =>
      device.faults.push({
        command: pick(["play", "stop"]),
        fault: "timeout",
        arrivesAfterMs: 3000,
      }),
  ];

  for (let round = 0; round < 5; round++) {
    for (let i = 0; i < 15; i++) {
      pick(events)();
      await timers.advance(pick([0, 1, 20, 90, 300, 1500]));
    }
    device.faults.length = 0;
    await timers.advance(20_000);
    if (status.phase === "halted") {
      assert.equal(device.run, undefined);
      sync.resume();
      await timers.advance(10_000);
    }
    assert.equal(video.advancing, media.wantsToPlay);
    if (video.advancing && !paused) {
      // An error too small to matter is left alone.
      assertFollows(offsetMs, video.startLagMs ? 15 : 0.001);
      assert.equal(device.has.script, script);
    } else assert.equal(device.run, undefined);
    assert.equal(device.overlapped, false);
  }
}

Deno.test("after any events, the device plays if and only if the media does, and at its time", async () => {
  for (let seed = 1; seed <= 400; seed++) {
    await playRandomly(seed).catch((cause) => assert.fail(`Seed ${seed}: ${cause.stack}`));
  }
});
