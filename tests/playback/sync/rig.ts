import assert from "node:assert/strict";
import { DeviceError, type DeviceFault } from "../../../lib/playback/devices/device.ts";
import { MediaClock } from "../../../lib/playback/clock/media_clock.ts";
import { Sync } from "../../../lib/playback/sync/sync.ts";
import { FakeTimers } from "../../support/fake_timers.ts";
import { FakeVideo } from "../../support/fake_video.ts";
import { actions } from "../../support/scripts.ts";

export const newScript = () => ({ actions: actions("0:0 100000000:100") });

/** A device at the far end of a slow line, on which two commands can overtake each other. */
class FarDevice {
  name = "Far";
  commandsPerMinute = 180;
  delayMs = () => 80;
  log: { command: string; at: number }[] = [];
  inFlight: string[] = [];
  /** Set when something other than a stop was sent while a command was in flight. */
  overlapped = false;
  faults: { command: string; fault: DeviceFault; arrivesAfterMs?: number }[] = [];
  online = true;
  silent = false;
  closed = false;
  /** What the device itself has, and what this end believes it has. */
  has?: { script: object; rate: number };
  believed?: { script: object; rate: number };
  run?: { timeMs: number; at: number; rate: number };

  constructor(readonly timers: FakeTimers) {}

  get timeMs() {
    return this.run && this.run.timeMs + (this.timers.now() - this.run.at) * this.run.rate;
  }

  count(command: string) {
    return this.log.filter((entry) => entry.command === command).length;
  }

  isLoaded(script, rate) {
    return this.believed?.script === script && this.believed.rate === rate;
  }

  async load(script, rate, { signal, onProgress }) {
    this.overlapped ||= this.inFlight.length > 0;
    onProgress("Sending");
    await this.timers.wait(200);
    signal.throwIfAborted();
    this.believed = undefined;
    await this.#send("load", () => [this.has, this.run] = [{ script, rate }, undefined]);
    this.believed = { script, rate };
  }

  play(timeMs, rate) {
    const run = { timeMs, rate, at: this.timers.now() };
    return this.#send("play", () => {
      if (this.has) return this.run = run;
      this.believed = undefined;
      throw new DeviceError("not-ready", "Lost the script.");
    });
  }

  stop() {
    return this.#send("stop", () => this.run = undefined);
  }

  async isPlaying() {
    await this.timers.wait(this.delayMs());
    if (this.silent) throw new DeviceError("timeout", "No answer.");
    if (!this.online) throw new DeviceError("offline", "Offline.");
    return this.run !== undefined;
  }

  async measureClock() {
    this.log.push({ command: "clock", at: this.timers.now() });
    await this.timers.wait(3000);
  }

  close() {
    this.closed = true;
  }

  async #send(command: string, arrive: () => unknown) {
    this.overlapped ||= command === "play" && this.inFlight.length > 0;
    this.log.push({ command, at: this.timers.now() });
    this.inFlight.push(command);
    try {
      const index = this.faults.findIndex((fault) => fault.command === command);
      const [failure] = index < 0 ? [] : this.faults.splice(index, 1);
      if (failure?.arrivesAfterMs) {
        this.timers.after(failure.arrivesAfterMs, () => this.has && arrive());
      }
      await this.timers.wait(this.delayMs());
      if (!this.online) throw new DeviceError("offline", "Offline.");
      if (failure) {
        throw new DeviceError(
          failure.fault,
          "Failed.",
          failure.fault === "rate-limited" ? 4000 : undefined,
        );
      }
      arrive();
      await this.timers.wait(this.delayMs());
    } finally {
      this.inFlight.splice(this.inFlight.indexOf(command), 1);
    }
  }
}

/** A machine between a fake video and a far device, with a script on its way. */
export function rig() {
  const timers = new FakeTimers();
  const video = new FakeVideo(timers);
  const media = new MediaClock(video);
  const device = new FarDevice(timers);
  const status = { phase: "", message: "", mayBeMoving: false };
  const sync = new Sync({
    media,
    device,
    timers,
    onStatus: (latest) => Object.assign(status, latest),
  });
  sync.setScript(newScript());
  const assertFollows = (offsetMs = 0, withinMs = 0.001) => {
    assert.ok(video.advancing && device.run, "Both should be playing");
    const errorMs = (device.timeMs - 1000 * video.currentTime) / video.playbackRate - offsetMs;
    assert.ok(Math.abs(errorMs) <= withinMs, `The device is ${errorMs} ms off`);
    assert.deepEqual([device.run.rate, device.has.rate], [video.playbackRate, video.playbackRate]);
  };
  return { timers, video, media, device, sync, status, assertFollows };
}

/** The same, a few seconds into playing. */
export async function playingRig() {
  const parts = rig();
  parts.video.play();
  await parts.timers.advance(4000);
  parts.assertFollows();
  return parts;
}
