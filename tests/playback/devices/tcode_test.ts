import assert from "node:assert/strict";
import { connectTCode } from "../../../lib/playback/devices/tcode/connect_tcode.ts";
import { readFunscript } from "../../../lib/script/formats/read_funscript.ts";
import { applyAdjustments } from "../../../lib/playback/apply_adjustments.ts";
import { FakeTimers } from "../../support/fake_timers.ts";
import { actions, fixtureJson } from "../../support/scripts.ts";
import { TCodeSimulator } from "../../support/tcode_simulator.ts";

const hold = (pos: number) => ({ actions: actions(`0:${pos} 60000:${pos}`) });

async function connected(port = new TCodeSimulator(0, new FakeTimers()), signal?: AbortSignal) {
  const { timers } = port;
  const connecting = connectTCode(port, { timers, speedLimit: () => 0 }, signal);
  connecting.catch(() => {});
  await timers.advance(16_000);
  return { port, timers, ...await connecting };
}

const OUTPUTS = ["V0", "V1", "A0", "A1", "A2"];
const outputs = ({ axes }) => OUTPUTS.map((id) => Math.round(axes[id].position));

async function withEveryOutputOn() {
  const parts = await connected();
  const channels = {
    vib: hold(80),
    pump: hold(80),
    valve: hold(80),
    suck: hold(80),
    lube: hold(80),
  };
  await parts.device.load({ ...hold(30), channels });
  await parts.device.play(0, 1);
  await parts.timers.advance(5100);
  assert.deepEqual(outputs(parts.port), [80, 80, 80, 80, 80]);
  return parts;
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
    [
      "L0 stroke",
      "R0 twist",
      "R1 roll",
      "R2 pitch",
      "V0 vib",
      "V1 pump",
      "A0 valve",
      "A1 suck",
      "A2 lube",
    ],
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
    V1: "untouched",
    A0: "untouched",
    A1: "untouched",
    A2: 80,
  }, []]);
  // The firmware fades vibration out after two seconds without a command.
  assert.ok(port.lines.filter((line) => line.includes("V0")).length >= 20);

  await device.stop();
  await device.load(hold(1));
  await device.play(0, 1);
  await timers.advance(5000);
  assert.deepEqual(targets(port), {
    L0: 1,
    R0: 50,
    R1: 50,
    R2: "untouched",
    V0: 0,
    V1: 0,
    A0: 0,
    A1: 0,
    A2: 0,
  });
  device.close();
  await timers.advance(20);
  assert.equal(port.readable, null);
});

Deno.test("the simulator freezes suction on its way to 0, as the firmware does", async () => {
  const port = new TCodeSimulator(0, new FakeTimers());
  await port.open({ baudRate: 115_200 });
  const writer = port.writable.getWriter();
  for (const text of ["A18000\n", "A10000\nDSTOP\n"]) {
    await writer.write(new TextEncoder().encode(text));
    await port.timers.advance(500);
  }
  assert.equal(Math.round(port.axes.A1.position), 80);
});

for (const stops of [1, 2, 5]) {
  Deno.test(`every output is 0 after ${stops} of Stop in quick succession`, async () => {
    const { port, timers, device } = await withEveryOutputOn();
    for (let i = 0; i < stops; i++) {
      await device.stop();
      await timers.advance(10);
    }
    await timers.advance(110);
    assert.deepEqual([outputs(port), port.faults], [[0, 0, 0, 0, 0], []]);
    assert.equal(Math.round(port.axes.L0.position), 30);

    await device.play(0, 1);
    await timers.advance(2000);
    assert.deepEqual(outputs(port), [80, 80, 80, 80, 80]);
  });
}

Deno.test("closing turns every output off before the port is let go", async () => {
  const { port, timers, device } = await withEveryOutputOn();
  device.close();
  await timers.advance(120);
  assert.deepEqual([outputs(port), port.readable], [[0, 0, 0, 0, 0], null]);
});

Deno.test("Stop turns off suction that the board started with", async () => {
  const { port, timers, device } = await connected();
  assert.deepEqual(outputs(port), [0, 0, 50, 50, 50]);
  await device.stop();
  await timers.advance(120);
  assert.deepEqual(outputs(port), [0, 0, 0, 0, 0]);
});

Deno.test("noise on the cable is survived, and an unplugged cable is not", async () => {
  const port = new TCodeSimulator(1000, new FakeTimers());
  port.timers.after(500, () => port.garble());
  const { timers, device } = await connected(port);
  port.garble();
  await timers.advance(100);
  assert.equal(device.lost.aborted, false);
  port.unplug();
  await timers.advance(100);
  assert.match(device.lost.reason.message, /unplugged/);
});

Deno.test("a board gets 15 s to boot, unless the user cancels", async () => {
  const slowBoard = () => new TCodeSimulator(14_800, new FakeTimers());
  assert.equal((await connected(slowBoard())).detail, "TCode v0.3");

  const port = slowBoard();
  const cancel = new AbortController();
  let readableSoonAfter;
  port.timers.after(1000, () => cancel.abort());
  port.timers.after(1400, () => readableSoonAfter = port.readable);
  await assert.rejects(connected(port, cancel.signal), { name: "AbortError" });
  assert.equal(readableSoonAfter, null);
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
  const silent = new TCodeSimulator(1e9, new FakeTimers());
  await assert.rejects(connected(silent), /Nothing on that port answers/);
  assert.equal(silent.readable, null);
  const { port } = await connected();
  await assert.rejects(connected(port), /Close other programs/);
});

Deno.test("L0 plays the stroke channel, with the user's adjustments", async () => {
  const script = readFunscript(fixtureJson("reports/stroke-channel/harbour.funscript"), () => {});
  for (const [max, expected] of [[100, [40, 60]], [50, [20, 30]]]) {
    const { port, timers, device } = await connected();
    await device.load(applyAdjustments(script, { min: 0, max, invert: false, maxSpeed: 0 }));
    await device.play(0, 1);
    await timers.advance(8000);
    const reached = port.axes.L0.moves.map(({ to }) => Math.round(to));
    assert.deepEqual([Math.min(...reached), Math.max(...reached)], expected);
  }
});
