import assert from "node:assert/strict";
import { newScript, playingRig, rig } from "./rig.ts";

Deno.test("the video is held until the device has the script, and the progress is shown", async () => {
  const { timers, video, media, status, assertFollows } = rig();
  video.play();
  await timers.advance(300);
  assert.deepEqual([video.currentTime, media.wantsToPlay, status.phase, status.message], [
    0,
    true,
    "loading",
    "Sending",
  ]);
  await timers.advance(1000);
  assertFollows();
});

Deno.test("a pause during the hold is respected", async () => {
  const { timers, video, media, device } = rig();
  media.play();
  await timers.advance(100);
  media.pause();
  await timers.advance(5000);
  assert.deepEqual([video.paused, device.count("play")], [true, 0]);
});

Deno.test("the device starts on playing, never on play", async () => {
  const { timers, video, device, assertFollows } = rig();
  await timers.advance(1000);
  video.stall(3000);
  video.play();
  await timers.advance(2900);
  assert.equal(device.count("play"), 0);
  await timers.advance(500);
  assertFollows();
});

for (const event of ["waiting", "seeking", "ended", "error", "emptied"]) {
  Deno.test(`the device stops on ${event}`, async () => {
    const { timers, video, device } = await playingRig();
    video.emit(event);
    await timers.advance(100);
    assert.equal(device.run, undefined);
  });
}

Deno.test("a seek that is not followed by playing still restarts the device", async () => {
  const { timers, video, assertFollows } = await playingRig();
  video.emit("seeking");
  await timers.advance(500);
  video.emit("seeked");
  await timers.advance(500);
  assertFollows();
});

Deno.test("fifty quick seeks end at the last one, one command at a time", async () => {
  const { timers, media, device, assertFollows } = await playingRig();
  let most = 0;
  for (let i = 1; i <= 50; i++) {
    media.seek(i * 7000);
    await timers.advance(1);
    most = Math.max(most, device.inFlight.length);
    await timers.advance(59);
  }
  await timers.advance(1000);
  assertFollows();
  assert.equal(most, 1);
});

Deno.test("minutes of seeking and pausing stay inside the rate limit", async () => {
  const { timers, media, device, assertFollows } = await playingRig();
  device.delayMs = () => 20;
  for (let i = 0; i < 3000; i++) {
    if (i % 2) media.seek(i * 10);
    else if (i % 4) media.play();
    else media.pause();
    await timers.advance(45);
  }
  await timers.advance(2000);
  assertFollows();
  for (const { at } of device.log) {
    assert.ok(device.log.filter((other) => other.at >= at && other.at < at + 60_000).length <= 180);
  }
});

Deno.test("a stop overtakes a slow play, and is sent again after it", async () => {
  const { timers, video, device } = await playingRig();
  video.currentTime = 50;
  await timers.advance(10);
  const delays = [80, 2000];
  device.delayMs = () => delays.shift() ?? 80;
  await timers.advance(400);
  video.pause();
  await timers.advance(10);
  assert.deepEqual(device.inFlight, ["play", "stop"]);
  await timers.advance(3000);
  assert.equal(device.run, undefined);
  assert.deepEqual(device.log.slice(-3).map(({ command }) => command), ["play", "stop", "stop"]);
});

Deno.test("the Stop button sends a stop even to a device that is thought to be still", async () => {
  const { timers, sync, device } = rig();
  await timers.advance(1000);
  sync.stop();
  await timers.advance(1000);
  assert.equal(device.count("stop"), 1);
});

Deno.test("a play that timed out but arrives long after the stop is stopped too", async () => {
  const { timers, video, device } = rig();
  device.faults.push({ command: "play", fault: "timeout", arrivesAfterMs: 9000 });
  await timers.advance(1000);
  video.play();
  await timers.advance(100);
  video.pause();
  await timers.advance(12_000);
  assert.deepEqual([device.run, device.count("play")], [undefined, 1]);
});

Deno.test("a video that starts late is caught up with inside a second", async () => {
  const { timers, video, device, assertFollows } = rig();
  video.startLagMs = 70;
  await timers.advance(1000);
  video.play();
  await timers.advance(1000);
  assertFollows();
  assert.equal(device.count("play"), 2);
});

Deno.test("drift is corrected only when it matters", async () => {
  const { timers, video, device, assertFollows } = await playingRig();
  await timers.advance(120_000);
  assert.equal(device.count("play"), 1);
  video.playbackRate = 1;
  video.pace = 1.0002;
  await timers.advance(300_000);
  assertFollows(0, 17);
  assert.equal(device.count("play"), 4);
});

Deno.test("a clock that ticks in coarse steps is not chased", async () => {
  const { timers, media, device } = await playingRig();
  const exact = media.timeMs.bind(media);
  media.timeMs = () => 40 * Math.round(exact() / 40);
  await timers.advance(60_000);
  assert.equal(device.count("play"), 1);
});

Deno.test("rate, script and offset can change during play", async () => {
  const { timers, media, device, sync, assertFollows } = await playingRig();
  const script = newScript();
  media.setRate(0.5);
  await timers.advance(100);
  media.setRate(2);
  sync.setScript(script);
  sync.setOffset(-250);
  await timers.advance(2000);
  assertFollows(-250);
  assert.equal(device.has.script, script);
  assert.equal(device.count("load"), 2);
});

Deno.test("the device can be paused alone", async () => {
  const { timers, video, device, sync, assertFollows } = await playingRig();
  sync.setPaused(true);
  await timers.advance(1000);
  assert.deepEqual([video.advancing, device.run], [true, undefined]);
  sync.setPaused(false);
  await timers.advance(1000);
  assertFollows();
});

Deno.test("the clock is measured again hourly and on request, without a stop", async () => {
  const { timers, device, sync, assertFollows } = await playingRig();
  await timers.advance(3_590_000);
  assert.equal(device.count("clock"), 0);
  await timers.advance(20_000);
  sync.measureClock();
  await timers.advance(5000);
  assert.deepEqual([device.count("clock"), device.count("stop")], [2, 0]);
  assertFollows();
});

Deno.test("after sleep nothing plays until the clock has been measured", async () => {
  const { timers, video, device, assertFollows } = rig();
  await timers.advance(1000);
  timers.sleep(8 * 3_600_000);
  video.play();
  await timers.advance(5000);
  assert.deepEqual(device.log.map(({ command }) => command), ["load", "clock", "play"]);
  assertFollows();
});

Deno.test("closing stops the device first, and the video plays on", async () => {
  const { timers, video, device, sync } = await playingRig();
  const closing = sync.close();
  await timers.advance(1000);
  assert.deepEqual([await closing, device.run, device.closed, video.advancing], [
    true,
    undefined,
    true,
    true,
  ]);
});
