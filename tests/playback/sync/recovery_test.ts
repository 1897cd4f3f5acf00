import assert from "node:assert/strict";
import { followJumps, loopJump } from "../../../lib/playback/clock/jumps.ts";
import { newScript, playingRig, rig } from "./rig.ts";

for (
  const [command, fault] of [["play", "timeout"], ["play", "rate-limited"], ["load", "transfer"], [
    "load",
    "not-ready",
  ]]
) {
  Deno.test(`"${fault}" on ${command} recovers by itself`, async () => {
    const { timers, video, device, status, assertFollows } = rig();
    device.faults.push({ command, fault }, { command, fault });
    video.play();
    await timers.advance(15_000);
    assertFollows();
    assert.equal(status.phase, "playing");
  });
}

Deno.test("a rate limit is waited out for as long as the service asks", async () => {
  const { timers, video, device, status } = rig();
  device.faults.push({ command: "play", fault: "rate-limited" });
  video.play();
  await timers.advance(4000);
  assert.deepEqual([device.count("play"), status.phase], [1, "retrying"]);
});

Deno.test("a lost script is sent again", async () => {
  const { timers, media, device, assertFollows } = await playingRig();
  device.has = undefined;
  media.seek(9000);
  await timers.advance(2000);
  assertFollows();
  assert.equal(device.count("load"), 2);
});

Deno.test("a transfer that keeps failing says so, and lets the video go", async () => {
  const { timers, video, device, status } = rig();
  device.faults.push(...Array(9).fill({ command: "load", fault: "transfer" }));
  video.play();
  await timers.advance(60_000);
  assert.deepEqual([status.phase, status.message, device.count("load"), video.advancing], [
    "halted",
    "Failed.",
    3,
    true,
  ]);
});

Deno.test("after a disconnect the stop is repeated until it lands, and motion waits for the user", async () => {
  const { timers, media, device, sync, status, assertFollows } = await playingRig();
  device.online = false;
  await timers.advance(30_000);
  assert.deepEqual([status.phase, status.mayBeMoving], ["halted", true]);
  device.online = true;
  await timers.advance(10_000);
  media.seek(5000);
  await timers.advance(60_000);
  assert.deepEqual([device.run, status.phase, status.mayBeMoving], [undefined, "halted", false]);
  sync.resume();
  await timers.advance(2000);
  assertFollows();
});

Deno.test("a device that was stopped by its own button is not started again", async () => {
  const { timers, device, status } = await playingRig();
  device.run = undefined;
  await timers.advance(60_000);
  assert.deepEqual([device.run, status.phase], [undefined, "halted"]);
  assert.match(status.message, /its own button/);
});

Deno.test("a stop that fails is sent again", async () => {
  const { timers, video, device, status } = await playingRig();
  device.faults.push({ command: "stop", fault: "timeout" }, {
    command: "stop",
    fault: "rate-limited",
  });
  video.pause();
  await timers.advance(6000);
  assert.deepEqual([device.run, status.phase], [undefined, "ready"]);
});

Deno.test("closing says so when the stop could not be confirmed", async () => {
  const { timers, device, sync } = await playingRig();
  device.online = false;
  const closing = sync.close();
  await timers.advance(10_000);
  assert.equal(await closing, false);
});

Deno.test("a loop never undoes the device's own button, whenever that is pressed", async () => {
  for (let waitMs = 400; waitMs < 1900; waitMs += 100) {
    const { timers, media, device, status } = await playingRig();
    followJumps(media, timers, [loopJump(0, 2000)]);
    await timers.advance(waitMs);
    device.run = undefined;
    await timers.advance(20_000);
    assert.deepEqual([device.run, status.phase], [undefined, "halted"], `${waitMs}`);
  }
});

Deno.test("a drift correction does not undo it either", async () => {
  const { timers, video, device, status } = await playingRig();
  await timers.advance(1200);
  device.run = undefined;
  video.playbackRate = 1;
  video.pace = 1.01;
  await timers.advance(20_000);
  assert.deepEqual([device.count("play"), status.phase], [1, "halted"]);
});

Deno.test("a measurement that has only begun does not make the clock good after sleep", async () => {
  const { timers, video, device, sync } = rig();
  await timers.advance(1000);
  timers.sleep(8 * 3_600_000);
  sync.measureClock();
  await timers.advance(200);
  video.play();
  await timers.advance(9000);
  const at = (name) => device.log.find(({ command }) => command === name).at;
  assert.ok(at("play") >= at("clock") + 3000);
});

Deno.test("sleep during play halts the device", async () => {
  const { timers, device, status } = await playingRig();
  timers.sleep(60_000);
  await timers.advance(20_000);
  assert.deepEqual([device.run, status.phase], [undefined, "halted"]);
});

Deno.test("Stop is sent again while an earlier stop hangs, and the wait is shown", async () => {
  const { timers, device, sync, status } = await playingRig();
  const delays = [5000];
  device.delayMs = () => delays.shift() ?? 80;
  sync.stop();
  await timers.advance(2000);
  assert.equal(status.mayBeMoving, true);
  sync.stop();
  await timers.advance(200);
  assert.equal(device.run, undefined);
});

Deno.test("a play that arrives after a newer one is put right", async () => {
  const { timers, video, media, device, assertFollows } = rig();
  device.faults.push({ command: "play", fault: "timeout", arrivesAfterMs: 9000 });
  video.play();
  await timers.advance(4000);
  media.seek(600_000);
  await timers.advance(12_000);
  assertFollows();
});

Deno.test("closing warns while a play may still arrive", async () => {
  const { timers, video, device, sync } = rig();
  device.faults.push({ command: "play", fault: "timeout", arrivesAfterMs: 9000 });
  video.play();
  await timers.advance(700);
  const closing = sync.close();
  await timers.advance(2000);
  assert.equal(await closing, false);
});

Deno.test("a device that no longer answers status checks is stopped", async () => {
  const { timers, device, status } = await playingRig();
  device.silent = true;
  await timers.advance(20_000);
  assert.deepEqual([device.run, status.phase, status.message], [undefined, "halted", "No answer."]);
});

Deno.test("failures that are minutes apart do not add up", async () => {
  const { timers, device, sync, status } = rig();
  for (let i = 0; i < 4; i++) {
    device.faults.push({ command: "load", fault: "transfer" });
    sync.setScript(newScript());
    await timers.advance(60_000);
  }
  assert.equal(status.phase, "ready");
});
