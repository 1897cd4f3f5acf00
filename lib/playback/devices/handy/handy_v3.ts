import { clamp } from "../../../script/model/clamp.ts";
import type { Action, Funscript } from "../../../script/model/types.ts";
import { Alarm } from "../../timers/timers.ts";
import { catchUpSpeed } from "../catch_up.ts";
import { type Device, type DeviceContext, DeviceError, type LoadOptions } from "../device.ts";
import type { HandyApiV3, PointBatch, StreamState } from "./api_v3.ts";
import { HandyManualControl } from "./manual_control.ts";
import { PointStream } from "./point_stream.ts";
import type { ServerClock } from "./server_clock.ts";

/** How often the buffer is looked after. A burst of seeks is over before it costs a refill. */
const TEND_MS = 400;
/** How often the device's own clock is nudged back, and by what share of its error. */
const NUDGE = { everyMs: 10_000, filter: 0.5 };

interface Run {
  /** The script time at `at`, on the timers' clock. */
  timeMs: number;
  at: number;
  rate: number;
  stream: PointStream;
  nudgedAt: number;
  /** Points whose request failed, so that the device may or may not have them. */
  unsure?: Action[];
}

/** A Handy with firmware 4, which is streamed the script (HSP): no upload, and no size limit. */
export class HandyV3 implements Device {
  readonly name = "The Handy";
  readonly playsOnlyStroke = true;
  // The service allows 240; the rest is for refills, the clock and status checks.
  readonly commandsPerMinute = 140;
  readonly manual: HandyManualControl;
  readonly #api: HandyApiV3;
  readonly #clock: ServerClock;
  readonly #context: DeviceContext;
  readonly #alarm: Alarm;
  #loaded?: { script: Funscript; streamId: number; maxPoints: number; pointsSent: number };
  #run?: Run;
  /** The refill under way. A play waits for it, or old points could land after the new ones. */
  #tending?: Promise<void>;
  #takeOvers = 0;
  /** What is allowed for a play to arrive: twice the last round trip, and it falls only slowly. */
  #travelMs = 400;

  /** Takes a clock that has been measured. */
  constructor(api: HandyApiV3, clock: ServerClock, context: DeviceContext) {
    this.#api = api;
    this.#clock = clock;
    this.#context = context;
    this.#alarm = new Alarm(context.timers);
    this.manual = new HandyManualControl(api, context, () => {
      this.#loaded = undefined;
      this.#takeOvers++;
    });
  }

  isLoaded(script: Funscript): boolean {
    return this.#loaded?.script === script;
  }

  async load(script: Funscript, _rate: number, { onProgress }: LoadOptions): Promise<void> {
    onProgress("Preparing the Handy");
    this.#end();
    this.#loaded = undefined;
    await this.manual.end();
    const takeOvers = this.#takeOvers;
    await this.#tending;
    const streamId = 1 + Math.floor(Math.random() * 2 ** 31);
    const state = await this.#api.setup(streamId);
    if (takeOvers !== this.#takeOvers) return;
    this.#loaded = { script, streamId: state.streamId, maxPoints: state.maxPoints, pointsSent: 0 };
  }

  async play(timeMs: number, rate: number): Promise<void> {
    const { timers } = this.#context;
    const at = timers.now();
    const past = this.#backdated(timeMs, rate);
    if (!this.#loaded) throw lostStream();
    const stream = new PointStream(this.#loaded.script.actions, this.#loaded.maxPoints);
    this.#end();
    const run = this.#run = { timeMs, at, rate, stream, nudgedAt: at };
    await this.#tending;
    if (run !== this.#run) return;
    const [points, sentAt] = [this.#opening(run), timers.now()];
    const state = await this.#watching(
      this.#api.play(past.timeMs, past.serverTime, rate, this.#batchOf(points)),
    );
    if (!this.#isOurs(state)) throw lostStream();
    this.#travelMs = clamp(2 * (timers.now() - sentAt), 0.8 * this.#travelMs, 2000);
    this.#sent(run, points);
    if (run === this.#run) this.#tendLater(run, TEND_MS);
  }

  async adjust(timeMs: number, rate: number): Promise<void> {
    const at = this.#context.timers.now();
    const past = this.#backdated(timeMs, rate);
    if (this.#run) Object.assign(this.#run, { timeMs, at, nudgedAt: at });
    await this.#tending;
    await this.#watching(this.#api.syncTime(past.timeMs, past.serverTime, 1));
  }

  async stop(): Promise<void> {
    this.#end();
    await Promise.all([this.#watching(this.#api.stop()), this.manual.stop()]);
  }

  async isPlaying(): Promise<boolean> {
    if (this.manual.mayBeMoving) return false;
    const state = await this.#watching(this.#api.state());
    this.#isOurs(state);
    return state.playState === "playing" || (state.playState === "starving" && !!this.#run);
  }

  async measureClock(): Promise<void> {
    await this.#api.mendClock();
    await this.#clock.measure();
  }

  close(): void {
    this.#end();
    this.#loaded = undefined;
  }

  #end(): void {
    this.#run = undefined;
    this.#alarm.clear();
  }

  #timeOf({ timeMs, at, rate }: Run): number {
    return timeMs + (this.#context.timers.now() - at) * rate;
  }

  /** Where a script that is at `timeMs` now was at a server time that has surely passed. */
  #backdated(timeMs: number, rate: number): { timeMs: number; serverTime: number } {
    const { backdateMs } = this.#clock;
    return { timeMs: timeMs - backdateMs * rate, serverTime: this.#clock.now() - backdateMs };
  }

  #opening(run: Run): Action[] {
    const arrivalMs = this.#timeOf(run) + this.#travelMs * run.rate;
    return run.stream.opening(
      arrivalMs,
      catchUpSpeed(this.#context.speedLimit()) / run.rate,
      run.rate,
    );
  }

  #batchOf(points: Action[]): PointBatch {
    return { points, tailIndex: (this.#loaded?.pointsSent ?? 0) + points.length };
  }

  #sent(run: Run, points: Action[]): void {
    run.stream.sent(points);
    if (this.#loaded) this.#loaded.pointsSent += points.length;
  }

  #tendLater(run: Run, waitMs: number): void {
    this.#alarm.set(waitMs, () => {
      // A failure is only tried again. The player's own checks find a device that has gone.
      this.#tending = this.#tend(run).then(
        () => TEND_MS,
        (error) => error.retryAfterMs ?? 2 * TEND_MS,
      )
        .then((nextMs) => void (run === this.#run && this.#tendLater(run, nextMs)));
    });
  }

  async #tend(run: Run): Promise<void> {
    const { stream, unsure } = run;
    if (unsure) {
      if ((await this.#api.state()).lastPointTime === unsure.at(-1)!.at) this.#sent(run, unsure);
      run.unsure = undefined;
      if (run !== this.#run) return;
    }
    // A device that has starved has fallen behind, so it is led in again as after a seek.
    const starved = !stream.isFinished && stream.sentUntilMs < this.#timeOf(run);
    const points = starved ? this.#opening(run) : stream.following(this.#timeOf(run), run.rate);
    if (points.length) {
      run.unsure = points;
      await this.#api.add(this.#batchOf(points));
      run.unsure = undefined;
      this.#sent(run, points);
    } else if (this.#context.timers.now() - run.nudgedAt > NUDGE.everyMs) {
      run.nudgedAt = this.#context.timers.now();
      const past = this.#backdated(this.#timeOf(run), run.rate);
      await this.#api.syncTime(past.timeMs, past.serverTime, NUDGE.filter);
    }
  }

  /** Forgets the stream when the device has lost it, or another app has begun its own. */
  #isOurs({ playState, streamId }: StreamState): boolean {
    if (playState === "not_initialized" || !Object.is(streamId, this.#loaded?.streamId)) {
      this.#loaded = undefined;
    }
    return this.#loaded !== undefined;
  }

  /** Nothing says what survives a reconnect, so after one the stream is set up again. */
  #watching<T>(request: Promise<T>): Promise<T> {
    return request.catch((error) => {
      if (error.fault === "offline" || error.fault === "not-ready") this.#loaded = undefined;
      throw error;
    });
  }
}

function lostStream(): DeviceError {
  return new DeviceError(
    "not-ready",
    "The Handy has lost the script. Close other apps that control it.",
  );
}
