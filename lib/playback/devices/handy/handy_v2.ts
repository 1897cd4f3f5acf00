import type { Funscript } from "../../../script/model/types.ts";
import { type Device, type DeviceContext, DeviceError, type LoadOptions } from "../device.ts";
import { type HandyApiV2, MODE, SCRIPT_STATE } from "./api_v2.ts";
import { csvForHandy } from "./csv_for_handy.ts";
import { HandyManualControl } from "./manual_control.ts";
import type { ServerClock } from "./server_clock.ts";

/** A Handy that downloads the whole script and plays it by the server's clock (HSSP). */
export class HandyV2 implements Device {
  readonly name = "The Handy";
  readonly playsOnlyStroke = true;
  // The service allows 240; the rest is for measuring the clock, loading and status checks.
  readonly commandsPerMinute = 180;
  readonly manual: HandyManualControl;
  readonly #api: HandyApiV2;
  readonly #clock: ServerClock;
  readonly #refusesFuture: boolean;
  #loaded?: { script: Funscript; rate: number };
  #started = false;
  #takeOvers = 0;

  /** Takes a clock that has been measured. */
  constructor(api: HandyApiV2, clock: ServerClock, context: DeviceContext, firmware: string) {
    this.#refusesFuture = parseInt(firmware) >= 4;
    this.#api = api;
    this.#clock = clock;
    this.manual = new HandyManualControl(api, context, () => {
      this.#loaded = undefined;
      this.#takeOvers++;
    });
  }

  /** A negative start is not known to work, and firmware 4 cannot be told to start later. */
  get earliestStartMs(): number | undefined {
    return this.#refusesFuture ? this.#clock.backdateMs : undefined;
  }

  isLoaded(script: Funscript, rate: number): boolean {
    return this.#loaded?.script === script && this.#loaded.rate === rate;
  }

  async load(script: Funscript, rate: number, options: LoadOptions): Promise<void> {
    const { signal, onProgress, onNotice } = options;
    await this.manual.end();
    const takeOvers = this.#takeOvers;
    onProgress("Sending the script");
    const url = await this.#api.upload(csvForHandy(script.actions, rate, onNotice), signal);
    signal.throwIfAborted();
    onProgress("The Handy is fetching the script");
    // Each call is a round trip with the video on hold, so a device that is ours skips two.
    const isOurs = this.#loaded !== undefined;
    this.#loaded = undefined;
    if (!isOurs) await this.#api.setMode(MODE.script);
    await this.#api.setup(url);
    // Another app may have left looping on. Firmware before 3.2 has no such setting.
    if (!isOurs) await this.#api.setLoop(false).catch((error) => this.#ignoreNotReady(error));
    if (takeOvers === this.#takeOvers) this.#loaded = { script, rate };
  }

  forgetScript(): void {
    this.#loaded = undefined;
  }

  async play(timeMs: number, rate: number): Promise<void> {
    // The script was re-timed for the rate. Firmware 3 is sent a negative start as a start at
    // zero a little later, and firmware 4 is always sent a moment that has passed.
    const startTime = Math.round(timeMs / rate);
    const backMs = this.earliestStartMs ?? Math.min(startTime, 0);
    this.#started = true;
    try {
      await this.#api.play(this.#clock.now() - backMs, Math.max(0, startTime - backMs));
    } catch (error) {
      this.#forgetScriptAfter(error);
      throw error;
    }
  }

  async stop(): Promise<void> {
    // In another mode, or without a script, it is not playing ours.
    await Promise.all([
      this.#api.stop().catch((error) => this.#ignoreNotReady(error)),
      this.manual.stop(),
    ]);
    this.#started = false;
  }

  async isPlaying(): Promise<boolean> {
    try {
      const started = this.#started;
      const { mode, state } = await this.#api.status();
      const playing = mode === MODE.script && state === SCRIPT_STATE.playing;
      // If it plays without having been told to, another tab or app has given it a script.
      const taken = playing && !started && !this.#started;
      if (taken || mode !== MODE.script || state === SCRIPT_STATE.needsSetup) {
        this.#loaded = undefined;
      }
      return playing;
    } catch (error) {
      this.#forgetScriptAfter(error);
      throw error;
    }
  }

  async measureClock(): Promise<void> {
    await this.#api.mendClock();
    await this.#clock.measure();
  }

  close(): void {
    this.#loaded = undefined;
  }

  /** Nothing says what survives a reconnect, so after one the script is sent again. */
  #forgetScriptAfter(error: unknown): void {
    const lost = error instanceof DeviceError && ["offline", "not-ready"].includes(error.fault);
    if (lost) this.#loaded = undefined;
  }

  #ignoreNotReady(error: unknown): void {
    this.#forgetScriptAfter(error);
    if (!(error instanceof DeviceError && error.fault === "not-ready")) throw error;
  }
}
