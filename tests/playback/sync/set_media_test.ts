import assert from "node:assert/strict";
import { MediaClock } from "../../../lib/playback/clock/media_clock.ts";
import { FakeVideo } from "../../support/fake_video.ts";
import { playingRig, rig } from "./rig.ts";

function otherMedia(timers) {
  const video = new FakeVideo(timers);
  return { video, media: new MediaClock(video) };
}

function assertFollows(device, video) {
  assert.ok(video.advancing && device.run, "Both should be playing");
  assert.ok(Math.abs(device.timeMs - 1000 * video.currentTime) < 0.001);
}

Deno.test("changing to a paused clock stops the device, and the old clock no longer moves it", async () => {
  const { timers, video, device, sync } = await playingRig();
  sync.setMedia(otherMedia(timers).media);
  await timers.advance(200);
  assert.deepEqual([device.run, video.advancing], [undefined, true]);
  video.currentTime = 50;
  await timers.advance(2000);
  assert.deepEqual(device.log.map(({ command }) => command), ["load", "play", "stop"]);
});

Deno.test("changing to a playing clock moves the device to its time, with the same script", async () => {
  const { timers, video, device, sync } = await playingRig();
  const other = otherMedia(timers);
  other.video.currentTime = 500;
  other.video.play();
  await timers.advance(100);
  sync.setMedia(other.media);
  video.pause();
  await timers.advance(500);
  assertFollows(device, other.video);
  assert.deepEqual(device.log.map(({ command }) => command), ["load", "play", "play"]);
});

Deno.test("setting the same clock again sends nothing", async () => {
  const { timers, media, device, sync } = await playingRig();
  sync.setMedia(media);
  await timers.advance(1000);
  assert.deepEqual(device.log.map(({ command }) => command), ["load", "play"]);
});

Deno.test("a load goes on through a change of clock, and the new clock is held for it", async () => {
  const { timers, device, sync } = rig();
  await timers.advance(100);
  const other = otherMedia(timers);
  sync.setMedia(other.media);
  other.media.play();
  await timers.advance(200);
  assert.deepEqual([other.video.currentTime, other.media.wantsToPlay], [0, true]);
  await timers.advance(1000);
  assertFollows(device, other.video);
  assert.equal(device.count("load"), 1);
});

Deno.test("a load starts again when the new clock has another rate", async () => {
  const { timers, device, sync } = rig();
  await timers.advance(100);
  const other = otherMedia(timers);
  other.media.setRate(2);
  sync.setMedia(other.media);
  await timers.advance(1000);
  assert.deepEqual([device.has.rate, device.count("load")], [2, 1]);
});

Deno.test("a held clock is let go when the device leaves it, and the device stays still", async () => {
  const { timers, video, media, device, sync } = rig();
  media.play();
  await timers.advance(100);
  assert.equal(video.advancing, false);
  sync.setMedia(otherMedia(timers).media);
  await timers.advance(10);
  assert.equal(video.advancing, true);
  await timers.advance(2000);
  assert.equal(device.count("play"), 0);
});

Deno.test("Stop pauses the new clock, and leaves the old one alone", async () => {
  const { timers, video, device, sync } = await playingRig();
  const other = otherMedia(timers);
  sync.setMedia(other.media);
  other.media.play();
  await timers.advance(1000);
  sync.stop();
  await timers.advance(500);
  assert.deepEqual([device.run, other.video.paused, video.paused], [undefined, true, false]);
});
