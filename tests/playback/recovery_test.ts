import assert from "node:assert/strict";
import { playingRig, rig } from "./rig.ts";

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
