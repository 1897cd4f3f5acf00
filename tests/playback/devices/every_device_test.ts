// One suite for every device. It waits for what should happen; how promptly is the benchmark's job.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { until } from "../../support/app.ts";
import { linearAt } from "../../support/handy/device.ts";
import { zigzag } from "../../support/scripts.ts";
import { CONTEXT, DEVICE_RIGS, deviceTest, follow } from "./device_rigs.ts";

const SCRIPT = { actions: zigzag(400, 1000) };

/** Until the device has been on the script over a stretch in which that moves a long way. */
function untilOnScript(rig, media, script = SCRIPT) {
  let since;
  return until("the device follows", () => {
    const timeMs = media.timeMs();
    since = Math.abs(rig.position() - linearAt(script.actions, timeMs)) < 6
      ? since ?? timeMs
      : undefined;
    return timeMs - since > 400;
  });
}

function untilStill(rig) {
  let [last, count] = [NaN, 0];
  return until("the device is still", () => {
    count = rig.position() === last ? count + 1 : 0;
    last = rig.position();
    return count > 30;
  });
}

for (const [name, connect] of Object.entries(DEVICE_RIGS)) {
  deviceTest(
    `${name}: keeps still until play, then follows play, seek, rate, stall and stop`,
    async () => {
      const rig = await connect();
      await using player = follow(SCRIPT, rig);
      const { video, media, syncs: [sync] } = player;
      const restingAt = rig.position();
      await until("it is loaded", () => rig.device.isLoaded(SCRIPT, 1));
      await untilStill(rig);
      assert.equal(rig.position(), restingAt);

      for (
        const act of [
          () => media.play(),
          () => media.seek(100_900),
          () => media.setRate(2),
          () => media.setRate(0.5),
        ]
      ) {
        act();
        await untilOnScript(rig, media);
      }
      video.stall(60_000);
      await untilStill(rig);
      video.stall(0);
      await untilOnScript(rig, media);
      sync.stop();
      await untilStill(rig);
      assert.deepEqual([await rig.device.isPlaying(), rig.simulator.faults ?? []], [false, []]);
    },
  );

  deviceTest(`${name}: a disconnect in mid-move halts it, with a message`, async () => {
    const rig = await connect();
    await using player = follow(SCRIPT, rig);
    player.media.play();
    await untilOnScript(rig, player.media);
    rig.disconnect();
    await until("it has halted", () => player.statuses[0].phase === "halted");
    assert.match(player.statuses[0].message, /not online|has ended|unplugged/);
  });

  if (name.endsWith("v2")) continue;
  deviceTest(`${name}: after a seek it is led to the script within the speed limit`, async () => {
    // Holds at the bottom and at the top, so that every move that is sent is a way there.
    const script = {
      actions: [[0, 0], [50_000, 0], [50_001, 100], [99_000, 100]].map(([at, pos]) => ({
        at,
        pos,
      })),
    };
    const rig = await connect({ ...CONTEXT, speedLimit: () => 120 });
    await using player = follow(script, rig);
    player.media.play();
    for (const timeMs of [60_000, 1000]) {
      player.media.seek(timeMs);
      await sleep(300);
      player.media.seek(timeMs + 5000);
      await untilOnScript(rig, player.media, script);
    }
    // A command can arrive before the last one has run out, which adds a little to its way.
    assert.ok(
      rig.speeds().length >= 4 && Math.max(...rig.speeds()) <= 120 * 1.25,
      String(rig.speeds()),
    );
  });
}

deviceTest(
  "several devices play at once with their own offsets, and Stop passes one that hangs",
  async () => {
    const benches = await Promise.all([
      DEVICE_RIGS["Handy, API v3"](),
      DEVICE_RIGS.Intiface(),
      DEVICE_RIGS["T-Code"](),
    ]);
    await using player = follow(SCRIPT, ...benches);
    const offsets = [0, 500, -300];
    player.syncs.forEach((sync, i) => sync.setOffset(offsets[i]));
    player.media.play();
    await Promise.all(
      benches.map((rig, i) =>
        untilOnScript(rig, { timeMs: () => player.media.timeMs() + offsets[i] })
      ),
    );

    benches[0].simulator.fail("PUT /hsp/stop", { delayMs: 60_000 });
    for (const sync of player.syncs) {
      sync.stop();
    }
    await Promise.all(benches.slice(1).map(untilStill));
    assert.deepEqual([benches[1].simulator.log.at(-1), benches[2].simulator.lines.at(-2)], [
      "StopCmd",
      "DSTOP",
    ]);
    await until("the hanging stop has been sent again", () => !benches[0].simulator.device.playing);
  },
);
