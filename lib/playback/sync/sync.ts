import { type Device, DeviceError } from "../devices/device.ts";
import { endOf } from "../../script/model/stats.ts";
import type { Funscript } from "../../script/model/types.ts";
import { Absence } from "./absence.ts";
import { ClockKeeper } from "./clock_keeper.ts";
import { CommandBudget } from "./command_budget.ts";
import { DriftWatch } from "./drift_watch.ts";
import type { MediaClock } from "../clock/media_clock.ts";
import { Alarm, type Timers } from "../timers/timers.ts";
import { type Command, RetryState } from "./retry_state.ts";

export interface SyncStatus {
  /** `halted` lasts until `resume` is called; `retrying` ends by itself. */
  phase: "ready" | "loading" | "playing" | "retrying" | "halted";
  /** What is happening, or what went wrong and what to do. */
  message: string;
  /** A stop has failed and is being sent again, or has long been without an answer. */
  mayBeMoving: boolean;
  /** Something that had to be changed in the script. */
  notice: string;
}

export interface SyncOptions {
  media: MediaClock;
  device: Device;
  timers: Timers;
  onStatus(status: SyncStatus): void;
}

const CHECK_MS = { playing: 5000, idle: 15_000, suspect: 2000 };
/** An answer is this fresh for long enough to act on it. */
const FRESH_MS = 1000;
const SLOW_STOP_MS = 1500;

/**
 * Makes one device follow the media. It keeps no queue: whenever anything changes, it compares
 * what is wanted with what the device was last told, and sends the one command that closes the
 * gap. So the newest intent wins, and a late reply can only lead to another comparison.
 */
export class Sync {
  #media: MediaClock;
  readonly #device: Device;
  readonly #timers: Timers;
  readonly #onStatus: SyncOptions["onStatus"];
  readonly #budget: CommandBudget;
  readonly #clock: ClockKeeper;
  readonly #alarm: Alarm;
  readonly #retries = new RetryState();
  readonly #absence = new Absence();
  #unsubscribe: () => void;

  // What is wanted.
  #script?: Funscript;
  #offsetMs = 0;
  #paused = false;
  #closed = false;
  /** Load a new script at once. One that was lost waits for play: another app may have the device. */
  #preload = false;
  #stopDemanded = false;

  // What the device was told.
  #inFlight?: Command;
  #overtaking?: Promise<unknown>;
  #loading?: { script: Funscript; rate: number; abort: AbortController };
  /** True from sending a play until a stop is confirmed. */
  #moving = false;
  /** Present while the last play still holds: nothing has broken the media's run since. */
  #run?: { rate: number; drift: DriftWatch };
  #commands = 0;
  /** When the first stop was sent that has not been confirmed yet. */
  #stoppingSince = Infinity;
  #stopFailed = false;

  // What the device said.
  #checkedAt: number;
  #seenPlayingAt = -Infinity;
  /** The next play is not the user's doing, so it must not undo the device's own stop button. */
  #askFirst = false;

  #releaseMedia?: () => void;
  #scheduled = false;
  #activity = "";
  #notice = "";
  #onClosed?: () => void;

  constructor({ media, device, timers, onStatus }: SyncOptions) {
    this.#media = media;
    this.#device = device;
    this.#timers = timers;
    this.#onStatus = onStatus;
    this.#budget = new CommandBudget(device.commandsPerMinute);
    this.#clock = new ClockKeeper(timers);
    this.#alarm = new Alarm(timers);
    this.#checkedAt = timers.now();
    this.#unsubscribe = media.subscribe(() => this.#onMediaChange());
    this.#update();
  }

  /** Follows another clock from now on, as when the page changes. A move by the old one ends. */
  setMedia(media: MediaClock): void {
    if (media === this.#media || this.#closed) return;
    this.#unsubscribe();
    this.#holdMedia(false);
    this.#media = media;
    this.#unsubscribe = media.subscribe(() => this.#onMediaChange());
    this.#restart();
  }

  setScript(script: Funscript | undefined): void {
    if (script === this.#script) return;
    this.#script = script;
    this.#preload = true;
    this.#notice = "";
    this.#restart();
  }

  /** A positive offset makes the device move earlier. */
  setOffset(offsetMs: number): void {
    if (offsetMs === this.#offsetMs) return;
    this.#offsetMs = offsetMs;
    this.#restart();
  }

  /** Pauses the device alone; the media plays on. */
  setPaused(paused: boolean): void {
    this.#paused = paused;
    this.#update();
  }

  /** Takes whether the window has the focus. Without it, another app may be using the device. */
  setFocused(focused: boolean): void {
    this.#absence.setFocused(focused);
  }

  /** Pauses the media, and sends a stop even when the device is thought to be still. */
  stop(): void {
    this.#media.pause();
    this.#stopDemanded = true;
    if (this.#timers.now() > this.#stoppingSince + 250) this.#sendExtraStop();
    this.#update();
  }

  /** The user's go-ahead after a halt. */
  resume(): void {
    if (!this.#retries.halt) return;
    this.#retries.halt = this.#retries.retry = undefined;
    this.#retries.startOver();
    this.#checkedAt = -Infinity;
    this.#preload = true;
    this.#update();
  }

  /** Measures the device's clock again, without interrupting it. */
  measureClock(): void {
    this.#clock.request();
    this.#update();
  }

  /** Stops the device and lets go of it. Gives false when the stop could not be confirmed. */
  close(): Promise<boolean> {
    this.#closed = true;
    this.#retries.startOver();
    this.#unsubscribe();
    this.#update();
    const isStill = (): boolean =>
      !this.#moving && this.#timers.now() >= this.#retries.lateUntil.play;
    return new Promise((resolve) => this.#onClosed = () => resolve(isStill()));
  }

  #onMediaChange(): void {
    const media = this.#media;
    if (media.isJumping && media.state === "seeking") this.#askBeforeRestart();
    if (media.state !== "playing" || media.rate !== this.#run?.rate) this.#run = undefined;
    this.#update();
  }

  #restart(): void {
    this.#run = undefined;
    this.#update();
  }

  /** A device that has run out of script stands still by right, so there is nothing to ask. */
  #askBeforeRestart(): void {
    this.#askFirst ||= this.#shouldBeMoving();
  }

  #shouldBeMoving(): boolean {
    const timeMs = this.#run?.drift.deviceTime(this.#timers.now()) ?? Infinity;
    return timeMs < endOf(this.#script?.actions ?? []) - 1000;
  }

  /** Waits for a microtask, so that changes made together are judged together. */
  #update(): void {
    if (this.#scheduled) return;
    this.#scheduled = true;
    queueMicrotask(() => {
      this.#scheduled = false;
      this.#reconcile();
    });
  }

  #reconcile(): void {
    const now = this.#timers.now();
    const { rate, state, wantsToPlay } = this.#media;
    const retries = this.#retries;
    const clockLost = !!this.#device.measureClock && this.#clock.isLost;
    if (clockLost && this.#run) {
      retries.halt = new DeviceError("offline", "This computer slept, or its clock was changed.");
    }
    const script = this.#closed || retries.halt || !(rate > 0) ? undefined : this.#script;
    const isWanted = !!script && wantsToPlay && !this.#paused;
    if (this.#absence.observe(isWanted, this.#timers.wallNow())) this.#device.forgetScript?.();
    const ready = !!script && !clockLost && !this.#loading && this.#device.isLoaded(script, rate);
    const mustPrepare = !!script && !ready && (this.#preload || isWanted);
    const mustPlay = ready && state === "playing" && !this.#paused && !this.#stopDemanded;
    if (!mustPlay) this.#run = undefined;

    this.#holdMedia(mustPrepare && !this.#paused);
    if (this.#loading && (this.#loading.script !== script || this.#loading.rate !== rate)) {
      this.#loading.abort.abort();
    }
    const retryAt = retries.retry?.at ?? -Infinity;
    // A play leaves room for the two stops that may have to follow it.
    const startAt = Math.max(
      retryAt,
      this.#budget.readyAt(3),
      mustPlay ? this.#earliestPlayAt(now) : -Infinity,
    );
    // A device that is moving to the wrong time is stopped if it cannot be put right at once.
    const mustStop = this.#stopDemanded ||
      (this.#moving && !this.#run && (!mustPlay || now < startAt));
    const drift = this.#run?.drift;
    drift?.sample(this.#scriptTime(), now);
    if (drift?.isOff(now) && !drift.isSettling(now) && now > this.#seenPlayingAt + FRESH_MS) {
      this.#askBeforeRestart();
    }
    this.#askFirst &&= ready && wantsToPlay && !this.#paused && !this.#stopDemanded;

    let wakeAt = Infinity;
    if (this.#inFlight) {
      // After a seek another play follows at once, so that stop can wait its turn.
      if (this.#stopDemanded || (mustStop && !mustPlay && state !== "seeking")) this.#overtake();
    } else if (this.#askFirst) this.#sendCheck();
    else if (mustStop) {
      if (this.#stopFailed && !this.#stopDemanded && now < retryAt) wakeAt = retryAt;
      else this.#sendStop();
    } else if (mustPrepare || (mustPlay && (!drift || drift.isOff(now)))) {
      if (now < startAt) wakeAt = startAt;
      else if (mustPrepare) this.#sendScript(script, rate, clockLost);
      else this.#sendPlay(rate, now);
    }

    if (this.#closed) return this.#finishClosing(Math.ceil(wakeAt - now));
    if (this.#run) wakeAt = Math.min(wakeAt, now + this.#run.drift.intervalMs(now));
    const slowAt = this.#stoppingSince + SLOW_STOP_MS;
    wakeAt = Math.min(wakeAt, this.#lookAfterDevice(now), now < slowAt ? slowAt : Infinity);
    this.#alarm.set(Math.ceil(wakeAt - now), () => this.#update());
    this.#report(mustPrepare, mustPlay, this.#stopFailed || (this.#moving && now >= slowAt));
  }

  #scriptTime(): number {
    return this.#media.timeMs() + this.#offsetMs * this.#media.rate;
  }

  #earliestPlayAt(now: number): number {
    const { earliestStartMs = -Infinity } = this.#device;
    return now + earliestStartMs - this.#scriptTime() / this.#media.rate;
  }

  #holdMedia(hold: boolean): void {
    if (hold) this.#releaseMedia ??= this.#media.hold();
    else {
      this.#releaseMedia?.();
      this.#releaseMedia = undefined;
    }
  }

  #sendScript(script: Funscript, rate: number, clockLost: boolean): void {
    const abort = new AbortController();
    const onProgress = (activity: string): void => {
      this.#activity = activity;
      this.#update();
    };
    this.#loading = { script, rate, abort };
    this.#send("prepare", async () => {
      try {
        if (clockLost) {
          onProgress("Measuring the clock");
          return await this.#clock.measure(() => this.#device.measureClock!());
        }
        const onNotice = (notice: string): void => void (this.#notice = notice);
        this.#absence.startOver(this.#timers.wallNow());
        await this.#device.load(script, rate, { signal: abort.signal, onProgress, onNotice });
      } catch (error) {
        if (!abort.signal.aborted) throw error;
      } finally {
        this.#loading = undefined;
      }
    }, () => this.#preload &&= clockLost || abort.signal.aborted);
  }

  #sendPlay(rate: number, now: number): void {
    const correcting = this.#run !== undefined;
    // Nothing waits between reading the time here and the device reading its own clock.
    const timeMs = this.#run?.drift.correct(now) ?? this.#scriptTime();
    this.#run ??= { rate, drift: new DriftWatch(timeMs, rate, now) };
    this.#moving = true;
    this.#send(
      "play",
      () =>
        (correcting ? this.#device.adjust?.(timeMs, rate) : undefined) ??
          this.#device.play(timeMs, rate),
      () => {
        this.#retries.startOver();
        this.#stopFailed = false;
        this.#stoppingSince = Infinity;
      },
    );
  }

  #sendStop(): void {
    this.#stopDemanded = false;
    this.#stoppingSince = Math.min(this.#stoppingSince, this.#timers.now());
    this.#send("stop", () => this.#device.stop(), () => {
      this.#moving = this.#stopFailed = false;
      this.#stoppingSince = Infinity;
    });
  }

  #sendCheck(): void {
    this.#askFirst = false;
    this.#send("check", async () => {
      if (!await this.#device.isPlaying()) this.#retries.stoppedUnasked(this.#timers.now());
    }, () => this.#seenPlayingAt = this.#timers.now());
  }

  /** Sends a stop past the command in flight. The two may arrive swapped, so another follows. */
  #overtake(): void {
    if (!this.#overtaking && this.#inFlight !== "stop") this.#sendExtraStop();
  }

  #sendExtraStop(): void {
    if (!this.#inFlight) return;
    this.#budget.spend(this.#timers.now());
    this.#stoppingSince = Math.min(this.#stoppingSince, this.#timers.now());
    // The stop that follows reports any failure.
    this.#overtaking = Promise.allSettled([this.#overtaking, this.#device.stop()]);
  }

  async #send(command: Command, run: () => Promise<void>, onDone: () => void): Promise<void> {
    this.#inFlight = command;
    this.#commands++;
    this.#retries.sending(this.#timers.now());
    this.#budget.spend(this.#timers.now());
    try {
      await run();
      if (command !== "stop" || this.#stopFailed) this.#retries.retry = undefined;
      onDone();
    } catch (error) {
      this.#recover(command, error);
    }
    while (this.#overtaking) {
      // Until that stop has landed, a new play could be undone by it.
      const overtaking: Promise<unknown> = this.#overtaking;
      this.#inFlight = "stop";
      await overtaking;
      this.#run = undefined;
      this.#askFirst = false;
      if (this.#overtaking === overtaking) this.#overtaking = undefined;
    }
    this.#inFlight = undefined;
    this.#update();
  }

  #recover(command: Command, thrown: unknown): void {
    this.#retries.failed(command, thrown, this.#timers.now());
    if (thrown instanceof DeviceError && thrown.fault === "clock") this.#clock.discard();
    this.#run = undefined;
    this.#askFirst = false;
    if (command === "stop") this.#stopFailed = this.#moving = true;
  }

  /** Starts the status check and the clock measurement when due. Gives the next check's time. */
  #lookAfterDevice(now: number): number {
    const kind = this.#run ? "playing" : now < this.#retries.lateUntil.play ? "suspect" : "idle";
    if (now >= this.#checkedAt + CHECK_MS[kind]) {
      this.#checkedAt = now;
      if (!this.#inFlight && !this.#stopFailed) this.#check();
    }
    const { measureClock } = this.#device;
    if (measureClock && !this.#loading && !this.#retries.halt && this.#clock.isDue) {
      this.#clock.measure(() => measureClock.call(this.#device))
        .then(() => {
          this.#askBeforeRestart();
          this.#restart();
        }, () => {/* The old offset serves until the next try. */});
    }
    return this.#checkedAt + CHECK_MS[kind];
  }

  /** Only reads, so it needs no turn; but a command sent meanwhile makes its answer worthless. */
  async #check(): Promise<void> {
    const commands = this.#commands;
    const retries = this.#retries;
    try {
      const playing = await this.#device.isPlaying();
      const now = this.#timers.now();
      retries.checked();
      if (commands !== this.#commands) return;
      if (playing && now < retries.lateUntil.play + 2 * CHECK_MS.playing) {
        // It may be following a play that arrived late, so it is told again what to do.
        this.#moving = true;
        this.#run = undefined;
      } else if (!playing && this.#shouldBeMoving()) retries.stoppedUnasked(now);
    } catch (error) {
      const disconnect = retries.checked(error);
      if (disconnect && commands === this.#commands) this.#recover("check", disconnect);
    }
    this.#update();
  }

  #finishClosing(waitMs: number): void {
    this.#alarm.clear();
    if (this.#inFlight) return;
    if (this.#moving && !this.#retries.isExhausted) {
      return this.#alarm.set(waitMs, () => this.#update());
    }
    this.#device.close();
    this.#onClosed?.();
  }

  #report(preparing: boolean, playing: boolean, mayBeMoving: boolean): void {
    const { halt, retry } = this.#retries;
    const retrying = (preparing || playing || this.#stopFailed) && retry;
    const [phase, message]: [SyncStatus["phase"], string] = halt
      ? ["halted", halt.message]
      : retrying
      ? ["retrying", retrying.error.message]
      : preparing
      ? ["loading", this.#activity]
      : [playing ? "playing" : "ready", ""];
    this.#onStatus({ phase, message, mayBeMoving, notice: this.#notice });
  }
}
