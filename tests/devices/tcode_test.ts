import assert from "node:assert/strict";
import { connectTCode } from "../../lib/devices/tcode/connect_tcode.ts";
import { FakeTimers } from "../support/fake_timers.ts";
import { actions } from "../support/scripts.ts";
import { TCodeSimulator } from "../support/tcode_simulator.ts";

const hold = (pos: number) => ({ actions: actions(`0:${pos} 60000:${pos}`) });

async function connected(port = new TCodeSimulator(0)) {
  const timers = new FakeTimers();
  const connecting = connectTCode(port, { timers, speedLimit: () => 0 });
  connecting.catch(() => {});
  await timers.advance(6000);
  return { port, timers, ...await connecting };
}

const targets = ({ axes }) =>
  Object.fromEntries(
    Object.entries(axes).map((
      [id, { moves }],
    ) => [id, moves.length ? Math.round(moves.at(-1).to) : "untouched"]),
  );

Deno.test("every axis that both have is played in its range, with padded digits", async () => {
  const { port, timers, device, detail } = await connected();
  assert.deepEqual([detail, device.features.map(({ label }) => label)], [
    "TCode v0.3",
    ["L0 stroke", "R0 twist", "R1 roll", "R2 pitch", "V0 vib", "A2 lube"],
  ]);
  device.assign("tcode R1", { axis: "roll", min: 40, max: 60, offsetMs: 0 });
  await device.load({
    ...hold(1),
    channels: { twist: hold(100), roll: hold(0), vib: hold(70), lube: hold(80), surge: hold(9) },
  });
  await device.play(0, 1);
  await timers.advance(5000);
  assert.deepEqual([targets(port), port.faults], [{
    L0: 1,
    R0: 80,
    R1: 40,
    R2: "untouched",
    V0: 70,
    A2: 80,
  }, []]);
  // The firmware fades vibration out after two seconds without a command.
  assert.ok(port.lines.filter((line) => line.includes("V0")).length >= 20);

  await device.stop();
  assert.deepEqual(port.lines.slice(-2), ["A20000", "DSTOP"]);
  await device.load(hold(1));
  await device.play(0, 1);
  await timers.advance(5000);
  assert.deepEqual(targets(port), { L0: 1, R0: 50, R1: 50, R2: "untouched", V0: 0, A2: 0 });
  device.close();
  await timers.advance(1);
  assert.equal(port.readable, null);
});

Deno.test("a port that takes no more data is reported, and builds up no queue", async () => {
  const { port, timers, device } = await connected();
  await device.load({ actions: actions("0:0 60000:100") });
  await device.play(0, 1);
  port.stuck = true;
  await timers.advance(5000);
  await assert.rejects(device.isPlaying(), /takes no more data/);
});

Deno.test("a port that is busy, or is something else, is explained and let go", async () => {
  const silent = new TCodeSimulator(1e9);
  await assert.rejects(connected(silent), /Nothing on that port answers/);
  assert.equal(silent.readable, null);
  const { port } = await connected();
  await assert.rejects(connected(port), /Close other programs/);
});
