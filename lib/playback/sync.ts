import { type Device, DeviceError } from "../devices/device.ts";
import { endOf } from "../funscript/stats.ts";
import type { Funscript } from "../funscript/types.ts";
import { ClockKeeper } from "./clock_keeper.ts";
import { CommandBudget } from "./command_budget.ts";
import { DriftWatch } from "./drift_watch.ts";
import type { MediaClock } from "./media_clock.ts";
import { planRecovery } from "./recovery.ts";
import { Alarm, type Timers } from "./timers.ts";

export interface SyncStatus {
  /** `halted` lasts until `resume` is called; `retrying` ends by itself. */
  phase: "ready" | "loading" | "playing" | "retrying" | "halted";
  /** What is happening, or what went wrong and what to do. */
  message: string;
  /** A stop has been sent and has failed. It is being sent again. */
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

type Command = "prepare" | "play" | "stop";

const CHECK_MS = { playing: 5000, idle: 15_000, suspect: 2000 };
/** How long after its timeout a play might still reach the device. */
const SUSPECT_MS = 30_000;

/**
 * Makes one device follow the media. It keeps no queue: whenever anything changes, it compares
 * what is wanted with what the device was last told, and sends the one command that closes the
 * gap. So the newest intent wins, and a late reply can only lead to another comparison.
 */
export class Sync {
  readonly #media: MediaClock;
  readonly #device: Device;
  readonly #timers: Timers;
  readonly #onStatus: SyncOptions["onStatus"];
  readonly #budget: CommandBudget;
  readonly #clock: ClockKeeper;
  readonly #alarm: Alarm;
  readonly #unsubscribe: () => void;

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
  #overtaking?: Promise<void>;
  #loading?: { script: Funscript; rate: number; abort: AbortController };
  /** True from sending a play until a stop is confirmed. */
  #moving = false;
  /** Present while the last play still holds: nothing has broken the media's run since. */
  #run?: { rate: number; drift: DriftWatch };
  #commands = 0;

  // What went wrong.
  #failures = 0;
  #stopFailed = false;
  #retry?: { at: number; error: DeviceError };
  #halt?: DeviceError;
  #suspectUntil = -Infinity;

  #checkedAt: number;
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
    this.#unsubscribe = media.subscribe(() => {
      if (media.state !== "playing" || media.rate !== this.#run?.rate) this.#run = undefined;
      this.#update();
    });
    this.#update();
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

  /** Pauses the media, and sends a stop even when the device is thought to be still. */
  stop(): void {
    this.#media.pause();
    this.#stopDemanded = true;
    this.#update();
  }

  /** The user's go-ahead after a halt. */
  resume(): void {
    if (!this.#halt) return;
    this.#halt = this.#retry = undefined;
    this.#failures = 0;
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
    this.#failures = 0;
    this.#unsubscribe();
    this.#update();
    return new Promise((resolve) => this.#onClosed = () => resolve(!this.#moving));
  }

  #restart(): void {
    this.#run = undefined;
    this.#update();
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
    const script = this.#closed || this.#halt || !(rate > 0) ? undefined : this.#script;
    const clockLost = !!this.#device.measureClock && this.#clock.isLost;
    const ready = !!script && !clockLost && !this.#loading && this.#device.isLoaded(script, rate);
    const mustPrepare = !!script && !ready && (this.#preload || (wantsToPlay && !this.#paused));
    const mustPlay = ready && state === "playing" && !this.#paused && !this.#stopDemanded;
    if (!mustPlay) this.#run = undefined;

    this.#holdMedia(mustPrepare && !this.#paused);
    if (this.#loading && (this.#loading.script !== script || this.#loading.rate !== rate)) {
      this.#loading.abort.abort();
    }
    const retryAt = this.#retry?.at ?? -Infinity;
    // A play leaves room for the two stops that may have to follow it.
    const startAt = Math.max(retryAt, this.#budget.readyAt(3));
    // A device that is moving to the wrong time is stopped if it cannot be put right at once.
    const mustStop = this.#stopDemanded ||
      (this.#moving && !this.#run && (!mustPlay || now < startAt));
    this.#run?.drift.sample(this.#scriptTime(), now);

    let wakeAt = Infinity;
    if (this.#inFlight) {
      // After a seek another play follows at once, so that stop can wait its turn.
      if (this.#stopDemanded || (mustStop && !mustPlay && state !== "seeking")) this.#overtake();
    } else if (mustStop) {
      if (this.#stopFailed && !this.#stopDemanded && now < retryAt) wakeAt = retryAt;
      else this.#sendStop();
    } else if (mustPrepare || (mustPlay && (!this.#run || this.#run.drift.isOff(now)))) {
      if (now < startAt) wakeAt = startAt;
      else if (mustPrepare) this.#sendScript(script, rate, clockLost);
      else this.#sendPlay(rate, now);
    }

    if (this.#closed) return this.#finishClosing(Math.ceil(wakeAt - now));
    if (this.#run) wakeAt = Math.min(wakeAt, now + this.#run.drift.intervalMs(now));
    wakeAt = Math.min(wakeAt, this.#lookAfterDevice(now));
    this.#alarm.set(Math.ceil(wakeAt - now), () => this.#update());
    this.#report(mustPrepare, mustPlay);
  }

  #scriptTime(): number {
    return this.#media.timeMs() + this.#offsetMs * this.#media.rate;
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
        this.#failures = 0;
        this.#stopFailed = false;
      },
    );
  }

  #sendStop(): void {
    this.#stopDemanded = false;
    this.#send("stop", () => this.#device.stop(), () => this.#moving = this.#stopFailed = false);
  }

  /** Sends a stop past the command in flight. The two may arrive swapped, so another follows. */
  #overtake(): void {
    if (this.#overtaking || this.#inFlight === "stop") return;
    this.#budget.spend(this.#timers.now());
    this.#overtaking = this.#device.stop().catch(() => {/* The stop that follows reports it. */});
  }

  async #send(command: Command, run: () => Promise<void>, onDone: () => void): Promise<void> {
    this.#inFlight = command;
    this.#commands++;
    this.#budget.spend(this.#timers.now());
    try {
      await run();
      if (command !== "stop" || this.#stopFailed) this.#retry = undefined;
      onDone();
    } catch (error) {
      this.#recover(command, error);
    }
    if (this.#overtaking) {
      // Until that stop has landed, a new play could be undone by it.
      this.#inFlight = "stop";
      await this.#overtaking;
      this.#overtaking = this.#run = undefined;
    }
    this.#inFlight = undefined;
    this.#update();
  }

  #recover(command: Command | "check", thrown: unknown): void {
    const now = this.#timers.now();
    const { error, waitMs, halts } = planRecovery(thrown, ++this.#failures);
    this.#retry = { at: now + waitMs, error };
    this.#run = undefined;
    if (halts) this.#halt = error;
    if (command === "stop") this.#stopFailed = this.#moving = true;
    if (command === "play" && ["timeout", "offline"].includes(error.fault)) {
      this.#suspectUntil = now + SUSPECT_MS;
    }
  }

  /** Starts the status check and the clock measurement when due. Gives the next check's time. */
  #lookAfterDevice(now: number): number {
    const kind = this.#run ? "playing" : now < this.#suspectUntil ? "suspect" : "idle";
    if (now >= this.#checkedAt + CHECK_MS[kind]) {
      this.#checkedAt = now;
      if (!this.#inFlight && !this.#stopFailed) this.#check();
    }
    const { measureClock } = this.#device;
    if (measureClock && !this.#loading && !this.#halt && this.#clock.isDue) {
      this.#clock.measure(() => measureClock.call(this.#device))
        .then(() => this.#restart(), () => {/* The old offset serves until the next try. */});
    }
    return this.#checkedAt + CHECK_MS[kind];
  }

  /** Only reads, so it needs no turn; but a command sent meanwhile makes its answer worthless. */
  async #check(): Promise<void> {
    const commands = this.#commands;
    const endsSoon = (): boolean => this.#scriptTime() > endOf(this.#script?.actions ?? []) - 1000;
    try {
      const playing = await this.#device.isPlaying();
      if (commands !== this.#commands) return;
      if (playing && this.#timers.now() < this.#suspectUntil) this.#moving = true;
      else if (!playing && this.#run && !endsSoon()) {
        this.#halt = new DeviceError("refused", "It was stopped by its own button or another app.");
      }
    } catch (error) {
      const offline = error instanceof DeviceError && error.fault === "offline";
      if (offline && commands === this.#commands) this.#recover("check", error);
    }
    this.#update();
  }

  #finishClosing(waitMs: number): void {
    this.#alarm.clear();
    if (this.#inFlight) return;
    if (this.#moving && this.#failures < 3) return this.#alarm.set(waitMs, () => this.#update());
    this.#device.close();
    this.#onClosed?.();
  }

  #report(preparing: boolean, playing: boolean): void {
    const retrying = (preparing || playing || this.#stopFailed) && this.#retry;
    const [phase, message]: [SyncStatus["phase"], string] = this.#halt
      ? ["halted", this.#halt.message]
      : retrying
      ? ["retrying", retrying.error.message]
      : preparing
      ? ["loading", this.#activity]
      : [playing ? "playing" : "ready", ""];
    this.#onStatus({ phase, message, mayBeMoving: this.#stopFailed, notice: this.#notice });
  }
}
