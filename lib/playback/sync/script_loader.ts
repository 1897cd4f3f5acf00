import type { Funscript } from "../../script/model/types.ts";
import type { Device } from "../devices/device.ts";
import type { Timers } from "../timers/timers.ts";
import { Absence } from "./absence.ts";
import type { ClockKeeper } from "./clock_keeper.ts";
import { StateMachine, type Transitions } from "./state_machine.ts";

/** When a script that the device lacks is sent. */
type LoadTiming =
  | "at-once"
  /** A script that was lost waits for play, since another app may have the device. */
  | "on-play";

type LoadReason = "script-changed" | "resumed" | "loaded";

const TRANSITIONS: Transitions<LoadTiming, LoadReason> = {
  "on-play": {
    "script-changed": "at-once",
    "resumed": "at-once",
  },
  "at-once": {
    "loaded": "on-play",
  },
};

/** Makes a device ready to play: it has the script, and its clock is known. */
export class ScriptLoader {
  /** A few words on what is being done. */
  activity = "";
  /** Something that had to be changed in the script. */
  notice = "";
  readonly #timing = new StateMachine(TRANSITIONS, "on-play");
  readonly #absence = new Absence();
  readonly #device: Device;
  readonly #clock: ClockKeeper;
  readonly #timers: Timers;
  readonly #onProgress: () => void;
  #underWay?: { script: Funscript; rate: number; abort: AbortController };

  constructor(device: Device, clock: ClockKeeper, timers: Timers, onProgress: () => void) {
    this.#device = device;
    this.#clock = clock;
    this.#timers = timers;
    this.#onProgress = onProgress;
  }

  get timing(): LoadTiming {
    return this.#timing.state;
  }

  get isLoading(): boolean {
    return this.#underWay !== undefined;
  }

  on(reason: Exclude<LoadReason, "loaded">): void {
    if (reason === "script-changed") this.notice = "";
    this.#timing.on(reason);
  }

  setFocused(focused: boolean): void {
    this.#absence.setFocused(focused);
  }

  /** When play starts after the user was away, the script in the device is no longer trusted. */
  observePlay(isWanted: boolean): void {
    const isBackFromAbsence = this.#absence.observe(isWanted, this.#timers.wallNow());
    if (isBackFromAbsence) this.#device.forgetScript?.();
  }

  hasLoaded(script: Funscript, rate: number): boolean {
    return !this.isLoading && this.#device.isLoaded(script, rate);
  }

  /** Aborts the load under way, unless it is for this script at this rate. */
  abortUnlessFor(script: Funscript | undefined, rate: number): void {
    const load = this.#underWay;
    if (!load) return;
    if (load.script !== script || load.rate !== rate) load.abort.abort();
  }

  /** Measures the clock if it is lost, and otherwise sends the script. An abort is no failure. */
  async prepare(script: Funscript, rate: number, isClockLost: boolean): Promise<void> {
    const abort = new AbortController();
    const { signal } = abort;
    this.#underWay = { script, rate, abort };
    try {
      if (isClockLost) return await this.#measureClock();
      await this.#load(script, rate, signal);
      if (!signal.aborted) this.#timing.on("loaded");
    } catch (error) {
      if (!signal.aborted) throw error;
    } finally {
      this.#underWay = undefined;
    }
  }

  #measureClock(): Promise<void> {
    this.#show("Measuring the clock");
    return this.#clock.measure(() => this.#device.measureClock!());
  }

  #load(script: Funscript, rate: number, signal: AbortSignal): Promise<void> {
    this.#absence.startOver(this.#timers.wallNow());
    return this.#device.load(script, rate, {
      signal,
      onProgress: (activity) => this.#show(activity),
      onNotice: (notice) => {
        this.notice = notice;
      },
    });
  }

  #show(activity: string): void {
    this.activity = activity;
    this.#onProgress();
  }
}
