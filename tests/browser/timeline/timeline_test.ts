import assert from "node:assert/strict";
import { AnimatedValue } from "../../../lib/browser/animation/animated_value.ts";
import { Timeline } from "../../../lib/browser/timeline/timeline.ts";

/** A timeline ten seconds wide over a script of 100 s. */
function stage({ timeMs = 50_000, snapPoints = [], reducedMotion = false } = {}) {
  const events = [];
  let now = 0;
  const timeline = new Timeline({
    timeMs: () => timeMs,
    durationMs: () => 100_000,
    isPlaying: () => false,
    snapPoints: () => snapPoints,
    reducedMotion: () => reducedMotion,
    onGrab: () => events.push("grab"),
    onSettle: (at) => events.push(Math.round(timeMs = at)),
  });
  /** Drags by `dx` of the width in 200 ms. */
  const drag = (dx) => {
    timeline.grab(0.5);
    for (let i = 1; i <= 20; i++) timeline.drag(0.5 + dx * i / 20, now += 10);
  };
  /** Runs frames until it rests or `limit` have passed, and gives the times that it showed. */
  const frames = (limit = 1000) => {
    const shown = [];
    for (let moving = true; moving && shown.length < limit; shown.push(timeline.timeMs)) {
      moving = timeline.step(now += 10);
    }
    return shown;
  };
  return {
    timeline,
    events,
    drag,
    frames,
    release: (afterMs = 0) => timeline.release(now += afterMs),
    now: () => now,
  };
}

Deno.test("it follows the pointer, and stays put when let go at rest", () => {
  const { events, drag, release, frames } = stage();
  drag(-0.2);
  release(300);
  frames();
  assert.deepEqual(events, ["grab", 52_000]);
});

Deno.test("a throw leaves at the pointer's speed and coasts to rest", () => {
  const { events, drag, release, frames } = stage();
  drag(-0.2);
  release();
  // 10 s of script a second, with a time constant of 325 ms.
  assert.equal(Math.round((frames()[0] - 52_000) / 10), 10);
  assert.deepEqual(events, ["grab", 55_250]);
});

Deno.test("past an end it resists, and springs back", () => {
  const { timeline, events, drag, release, frames } = stage({ timeMs: 0 });
  drag(0.5);
  assert.equal(Math.round(timeline.timeMs), -1667);
  release(300);
  assert.ok(frames().every((time, i, all) => time <= 0 && time >= (all[i - 1] ?? -1667)));
  assert.deepEqual(events, ["grab", 0]);
});

Deno.test("a throw into an end bounces back to it", () => {
  const { events, drag, release, frames } = stage({ timeMs: 97_000 });
  drag(-0.2);
  release();
  assert.ok(Math.max(...frames()) > 100_000);
  assert.deepEqual(events, ["grab", 100_000]);
});

Deno.test("it snaps to a near chapter, but not to a far one", () => {
  for (const [point, rest] of [[55_500, 55_500], [56_000, 55_250]]) {
    const { events, drag, release, frames } = stage({ snapPoints: [point] });
    drag(-0.2);
    release();
    frames();
    assert.equal(events[1], rest);
  }
});

Deno.test("grabbing stops a coast where it is", () => {
  const { timeline, events, drag, release, frames } = stage();
  drag(-0.2);
  release();
  const caught = frames(10).at(-1);
  timeline.grab(0.3);
  assert.deepEqual([frames(), events], [[caught], ["grab"]]);
});

Deno.test("zooming eases, and keeps the time under the pointer in every frame", () => {
  const { timeline, frames, now } = stage();
  timeline.zoom(0.8, 0.5, now());
  frames(5);
  assert.ok(timeline.spanMs > 5500 && timeline.spanMs < 9900);
  assert.equal(Math.round(timeline.timeAt(0.8)), 53_000);
  frames();
  assert.deepEqual([timeline.spanMs, timeline.timeAt(0.8), timeline.timeMs].map(Math.round), [
    5000,
    53_000,
    50_000,
  ]);
});

Deno.test("a tap goes to the time under it", () => {
  const { timeline, events, frames, now } = stage();
  timeline.tap(0.75, now());
  frames();
  assert.deepEqual([events, timeline.playheadX], [["grab", 52_500], 0.5]);
});

Deno.test("with reduced motion nothing coasts or eases", () => {
  const { timeline, drag, release, frames, now } = stage({ reducedMotion: true });
  drag(-0.2);
  release();
  timeline.zoom(0.5, 2, now());
  assert.deepEqual([...frames(), timeline.spanMs].map(Math.round), [52_000, 20_000]);
});

Deno.test("a new animation takes over the old one's position and velocity", () => {
  const value = new AnimatedValue(0);
  value.springTo(100, 0.01, 0);
  for (let now = 10; now <= 60; now += 10) value.step(now);
  const before = value.value;
  value.springTo(0, 0.01, 60);
  value.step(61);
  assert.ok(value.value > before && value.value < before + 1);
  value.step(5000);
  assert.deepEqual([value.value, value.isAnimating], [0, false]);
});
