// Each device in a real browser with real media: where its simulator is, against where the script says.
import { setTimeout as sleep } from "node:timers/promises";
import { seededRandom } from "../../lib/script/model/seeded_random.ts";
import { button } from "../support/browser.ts";
import { linearAt } from "../support/handy/device.ts";
import { IntifaceSimulator } from "../support/intiface_simulator.ts";
import { percentile } from "../support/percentile.ts";
import { connectHandy, connectOther, openPlayer, readVideo } from "../support/player.ts";
import { zigzag } from "../support/scripts.ts";
import { TCodeSimulator } from "../support/tcode_simulator.ts";
import { type Row, within } from "./report.ts";

/** 15 actions a second, on strokes long enough that a position tells the time. */
const WAVE = [0, 14, 34, 50, 70, 86, 100, 80, 66, 46, 30, 16];
const ACTIONS = Array.from(
  { length: 1800 },
  (_, i) => ({ at: Math.round(1000 * i / 15), pos: WAVE[i % WAVE.length] }),
);
/** After a seek a device is on its way to the script, on purpose. */
const SETTLE_MS = 1200;

/** How far from `timeMs` the script is nearest to having `position`. */
function timingError(position: number, timeMs: number): number {
  const near = ACTIONS.slice(Math.max(0, Math.floor(timeMs * 0.015) - 8), timeMs * 0.015 + 9);
  for (let errorMs = 0; errorMs < 400; errorMs += 0.5) {
    if ([-errorMs, errorMs].some((by) => Math.abs(linearAt(near, timeMs + by) - position) < 0.1)) {
      return errorMs;
    }
  }
  return Infinity;
}

async function measure(page, positionOf: () => number) {
  const random = seededRandom(3);
  const errors = [];
  await button(page, "Play").click();
  for (let seek = 0; seek < 4; seek++) {
    await page.locator("video").evaluate((video, to) => video.currentTime = to, 100 * random());
    await sleep(SETTLE_MS);
    for (const end = performance.now() + 15_000 - SETTLE_MS; performance.now() < end;) {
      const { timeMs, at } = await readVideo(page);
      for (let i = 0; i < 10; i++) {
        await sleep(20 + 10 * random());
        errors.push(
          timingError(positionOf(), timeMs + performance.timeOrigin + performance.now() - at),
        );
      }
    }
  }
  return { p95: percentile(errors, 95), count: errors.length };
}

/** How deep the strokes are that Intiface's simulator makes of full strokes of `strokeMs`. */
async function strokeDepth(strokeMs: number): Promise<Row> {
  await using intiface = new IntifaceSimulator();
  await using player = await openPlayer({ actions: zigzag(1000, strokeMs) });
  await connectOther(player.page, "Intiface", intiface.url);
  await button(player.page, "Play").click();
  await sleep(2 * SETTLE_MS);
  const before = intiface.stroker.moves.length;
  await sleep(10_000);
  const starts = intiface.stroker.moves.slice(before).map(({ from }) => from);
  const depths = starts.slice(1).map((position, i) => Math.abs(position - starts[i]));
  const mean = depths.reduce((sum, depth) => sum + depth) / depths.length;
  return [
    `Intiface: mean depth of ${depths.length} strokes in 10 s, for strokes of ${strokeMs} ms`,
    `${mean.toFixed(0)}%`,
    "≥ 90%",
    mean >= 90,
  ];
}

export default async function* devices() {
  for (const strokeMs of [100, 60]) yield await strokeDepth(strokeMs);
  for (const name of ["Handy, API v2", "Handy, API v3", "Intiface", "T-Code"]) {
    await using intiface = new IntifaceSimulator();
    await using player = await openPlayer({ actions: ACTIONS }, {
      delayMs: 80,
      jitterMs: 40,
      firmware: name.endsWith("v3") ? "4.0.12" : "3.2.3",
    });
    const { page, handy } = player;
    const machine = new TCodeSimulator();
    await using _cable = await machine.plugInto(page);
    handy.device.stream.maxPoints = 300;
    await (name.startsWith("Handy")
      ? connectHandy(page, handy)
      : connectOther(page, name, intiface.url));
    const motor = { "Intiface": intiface.stroker, "T-Code": machine.axes.L0 }[name] ?? handy.device;
    const { p95, count } = await measure(page, () => motor.position);
    yield within(`${name}: timing error, p95 of ${count} samples`, p95, 15);
    const { starved } = handy.device.stream;
    if (name.endsWith("v3")) {
      yield [
        "Handy, API v3: times that a buffer of 300 points starved",
        String(starved),
        "0",
        !starved,
      ];
    }
  }
}
