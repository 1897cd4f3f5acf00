import assert from "node:assert/strict";
import { FrameLoop } from "../../../lib/browser/animation/frame_loop.ts";

function manualLoop() {
  let [now, requests] = [0, []];
  const loop = new FrameLoop((run) => requests.push(run));
  /** Runs up to `count` frames 20 ms apart, and gives how many had been asked for. */
  const frames = (count) => {
    for (let ran = 0; ran < count; ran++) {
      if (!requests.length) return ran;
      assert.equal(requests.length, 1);
      requests.pop()(now += 20);
    }
    return count;
  };
  return { loop, frames };
}

Deno.test("handlers share one frame, and are replaced and removed by label", () => {
  const { loop, frames } = manualLoop();
  const ran = [];
  for (const [label, name] of [["a", "old"], ["a", "new"], ["b", "b"]]) {
    loop.add(label, () => ran.push(name) > 0);
  }
  frames(1);
  loop.remove("b");
  frames(1);
  assert.deepEqual(ran, ["new", "b", "new"]);
});

Deno.test("a throttled handler runs ten times a second, and once more after the last change", () => {
  const { loop, frames } = manualLoop();
  let [runs, moving] = [0, true];
  loop.add("clock", () => (runs++, moving), 10);
  frames(50);
  assert.equal(runs, 10);
  moving = false;
  frames(50);
  assert.equal(runs, 11);
});

Deno.test("the loop sleeps when nothing moves, or nothing that moves is in view", () => {
  const { loop, frames } = manualLoop();
  loop.add("still", () => false);
  assert.equal(frames(9), 1);
  loop.wake();
  assert.equal(frames(9), 1);
  loop.add("moving", () => true);
  loop.setVisible("moving", false);
  assert.equal(frames(9), 1);
  loop.setVisible("moving", true);
  assert.equal(frames(9), 9);
});

Deno.test("styles are written once, after every handler, and only when they change", () => {
  const { loop, frames } = manualLoop();
  const order = [];
  const element = {
    style: {
      set transform(value) {
        order.push(value);
      },
    },
  };
  for (const name of ["a", "b"]) {
    loop.add(name, () => (loop.setTransform(element, `by ${name}`), order.push(name) > 0));
  }
  frames(2);
  assert.deepEqual(order, ["a", "b", "by b", "a", "b"]);
});
