// Device time minus player time, through the real server, relay, clock and sync machine.
import { Buffer } from "node:buffer";
import { setTimeout as sleep } from "node:timers/promises";
import { Relay } from "../../lib/browser/follow/relay.ts";
import { RelayedClock } from "../../lib/playback/clock/relayed_clock.ts";
import { SteadyClock } from "../../lib/playback/clock/steady_clock.ts";
import { connectHandy } from "../../lib/playback/devices/handy/connect_handy.ts";
import { Sync } from "../../lib/playback/sync/sync.ts";
import { systemTimers as timers } from "../../lib/playback/timers/timers.ts";
import { seededRandom } from "../../lib/script/model/seeded_random.ts";
import { CONTEXT } from "../playback/devices/device_rigs.ts";
import { until } from "../support/app.ts";
import { HandySimulator } from "../support/handy_simulator.ts";
import { encode, HAS_FFMPEG, startLibrary } from "../support/media.ts";
import { ADMIN } from "../support/passes.ts";
import { percentile } from "../support/percentile.ts";
import { HeadsetSimulator } from "../support/players/headset_simulator.ts";
import { isInstalled, RealMpv, RealVlc } from "../support/players/real_players.ts";
import { zigzag } from "../support/scripts.ts";
import { ms, type Row, within } from "./report.ts";

const ROUNDS = Number(Deno.env.get("BENCH_ROUNDS") ?? 20);
const AFTER_MS = 2000;
const FRAME_MS = 40;
/** Not a whole number, so that VLC rounds it. */
const SECONDS = 120.72;
const FRAME_BYTES = 64 * 36 * 1.5;

/** Each frame shows its own number in base 20, as stripes that are 16 pixels wide. */
function numberedVideo() {
  const stripes = "geq=lum='16+8*mod(floor(N/pow(20,floor(X/16))),20)':cb=128:cr=128";
  const sound = ["-f", "lavfi", "-i", "anullsrc=cl=mono", "-t", `${SECONDS}`];
  return encode("mp4", SECONDS, ...sound, "-vf", `fps=25,${stripes}`, "-qp", "4", "-g", "25");
}

/** The time that the last frames agree on, each noted as it came. */
class FrameClock {
  #frames = [];

  note(timeMs) {
    this.#frames = [...this.#frames.slice(-14), { timeMs, at: performance.now() }];
  }

  timeMs(now, rate) {
    return percentile(this.#frames.map(({ timeMs, at }) => timeMs + (now - at) * rate), 50);
  }
}

/** Its time is `time-pos`, heard on a connection of its own. */
async function startMpv() {
  const player = await new RealMpv().start();
  const truth = new FrameClock();
  player.onEvent = ({ name, data }) => name === "time-pos" && truth.note(1000 * data);
  await player.send("observe_property", 1, "time-pos");
  return { player, truth };
}

/**
 * Its time is read from the frames that it shows, which it writes to a pipe. After a change of rate
 * it shows the frames that it had ready at the old one, and then waits for its own clock. So that
 * clock is read from the frames of a second later.
 */
async function startVlc() {
  const player = new RealVlc();
  const pipe = `${player.folder}/frames`;
  new Deno.Command("mkfifo", { args: ["-m", "666", pipe] }).outputSync();
  // Also for writing, so that the pipe stays open when VLC starts its output again.
  const frames = await Deno.open(pipe, { read: true, write: true });
  const truth = new FrameClock();
  (async () => {
    let bytes = Buffer.alloc(0);
    for await (const chunk of frames.readable) {
      bytes = Buffer.concat([bytes, chunk]);
      while (bytes.includes("FRAME\n")) {
        const start = bytes.indexOf("FRAME\n") + "FRAME\n".length;
        if (bytes.length < start + FRAME_BYTES) break;
        const digit = (place) => Math.round((bytes[start + 16 * place + 8] - 16) / 8) * 20 ** place;
        truth.note(FRAME_MS * (digit(0) + digit(1) + digit(2)));
        bytes = bytes.subarray(start + FRAME_BYTES);
      }
    }
  })();
  await player.start(["--vout", "yuv", "--yuv-file", pipe]);
  return { player, truth, settleMs: 1000 };
}

async function startHeadset() {
  const player = await new HeadsetSimulator({ delayMs: [5, 40] }).start();
  return { player, truth: player.playback };
}

/** MultiFunPlayer's rule: a third of the way to each changed report, or all of it past a second. */
class AveragingClock {
  #last;
  #timeMs = 0;
  #at = 0;

  report(report) {
    const { timeMs, at } = report;
    const expectedMs = this.timeMs(at);
    const errorMs = timeMs === this.#last?.timeMs ? 0 : timeMs - expectedMs;
    this.#timeMs = expectedMs + (Math.abs(errorMs) > 1000 ? errorMs : 0.33 * errorMs);
    this.#at = at;
    this.#last = report;
  }

  timeMs(now) {
    const rate = this.#last?.state === "playing" ? this.#last.rate : 0;
    return this.#timeMs + (now - this.#at) * rate;
  }
}

/** Gives `listener` each report that the server's clock gets, until it is disposed of. */
function overhearReports(listener) {
  const { report } = SteadyClock.prototype;
  SteadyClock.prototype.report = function (one) {
    listener(one);
    report.call(this, one);
  };
  return { [Symbol.dispose]: () => SteadyClock.prototype.report = report };
}

async function measure(start) {
  const started = await start();
  await using player = started.player;
  const { controls } = player;
  const averaging = new AveragingClock();
  using _overhearing = overhearReports((report) => averaging.report(report));
  await using app = await startLibrary({ "clip.mp4": numberedVideo() }, {
    PLAYERS: player.setting,
  });
  Deno.chmodSync(app.folder, 0o755);

  await using handy = new HandySimulator({ delayMs: 20, jitterMs: 10 });
  const { device } = await connectHandy({ ...handy.endpoints, connectionKey: "demo1234" }, CONTEXT);
  const clock = new RelayedClock(timers, () => {});
  const sync = new Sync({ media: clock, device, timers, onStatus() {} });
  const relay = new Relay({
    fetch: (path, init) => fetch(app.url + path, { ...init, headers: ADMIN }),
    timers,
    onStatus: ([status], at, relayMs) =>
      clock.take({ ...status, at, durationMs: 0, uncertaintyMs: status.uncertaintyMs + relayMs }),
    onLost: () => clock.loseContact(),
  });
  sync.setScript({ actions: zigzag(300) });
  clock.follow();
  await controls.open(`${app.folder}/clip.mp4`);
  await until("the device plays", () => handy.device.playing);

  const random = seededRandom(1);
  const errors = { ours: [], averaging: [], picture: [] };
  let rate = 1;
  async function after(event) {
    // So that events fall anywhere between two of a headset's reports.
    await sleep(1000 * random());
    await event();
    await sleep(AFTER_MS);
    const now = performance.now();
    // A device that is not playing counts as infinitely wrong.
    const deviceMs = handy.device.timeMs ?? Infinity;
    const averagedMs = averaging.timeMs(now);
    if (started.settleMs) {
      errors.picture.push(Math.abs(deviceMs - started.truth.timeMs(now, rate) / rate));
      await sleep(started.settleMs);
    }
    const playerMs = started.truth.timeMs(now, rate);
    errors.ours.push(Math.abs(deviceMs - playerMs / rate));
    errors.averaging.push(Math.abs(averagedMs - playerMs) / rate);
  }
  for (let round = 0; round < ROUNDS; round++) {
    await controls.pause();
    await until("the device stops", () => !handy.device.playing);
    await after(() => controls.play());
    await after(() => controls.seek(95_000 * random()));
    rate = [2, 0.5, 1.25, 1][round % 4];
    await after(() => controls.setRate(rate));
  }
  relay.close();
  await sync.close();
  return errors;
}

export default async function* (): AsyncGenerator<Row> {
  const players = [
    ["mpv", startMpv, 20, isInstalled("mpv")],
    ["VLC", startVlc, 60, isInstalled("vlc")],
    ["A headset with 5 to 40 ms of delay", startHeadset, 25, true],
  ];
  for (const [name, start, targetMs, isThere] of players) {
    if (!isThere || !HAS_FFMPEG) {
      yield [name, "not measured: it or ffmpeg is not installed"];
      continue;
    }
    const { ours, averaging, picture } = await measure(start);
    const median = (errors) => ` (median ${ms(percentile(errors, 50))})`;
    const work = `${name}, 95th percentile of ${ours.length}`;
    yield within(work, percentile(ours, 95), targetMs, median(ours));
    yield ["The same reports, averaged", ms(percentile(averaging, 95)) + median(averaging)];
    if (!picture.length) continue;
    yield ["The device against the picture itself", ms(percentile(picture, 95)) + median(picture)];
  }
}
