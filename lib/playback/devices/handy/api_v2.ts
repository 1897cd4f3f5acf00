import { DeviceError } from "../device.ts";
import { HandyApi, type HandyApiOptions, type Stroke } from "./handy_api.ts";
import { requestJson } from "./request.ts";

export const MODE = { oscillate: 0, script: 1 } as const;
export const SCRIPT_STATE = { needsSetup: 2, stopped: 3, playing: 4 } as const;
/** The largest CSV that firmware 3 takes. */
export const MAX_CSV_BYTES = 524_288;

/** The Handy's cloud API, version 2. */
export class HandyApiV2 extends HandyApi {
  protected readonly clockSyncPath = "/hstp/sync";
  readonly #uploadUrl: string;

  constructor(options: HandyApiOptions) {
    super(options, options.apiUrl);
    this.#uploadUrl = options.uploadUrl;
  }

  async firmware(): Promise<string> {
    return (await this.call<{ fwVersion: string }>("/info")).fwVersion;
  }

  async status(): Promise<{ mode: number; state: number }> {
    // The specification's schema says `state`, and its examples say `status`.
    const reply = await this.call<{ mode: number; state?: number; status: number }>("/status");
    return { mode: reply.mode, state: reply.state ?? reply.status };
  }

  setMode(mode: number): Promise<void> {
    return this.put("/mode", { mode });
  }

  /** Puts a CSV on the vendor's temporary hosting, and gives its URL. */
  async upload(csv: Blob, signal?: AbortSignal): Promise<string> {
    const body = new FormData();
    body.set("file", csv, "script.csv");
    const request = { method: "POST", body, signal, timeoutMs: 6 * this.timeoutMs };
    try {
      const { url } = await requestJson<{ url?: string }>(this.fetch, this.#uploadUrl, request);
      if (url) return url;
    } catch (error) {
      if (!(error instanceof DeviceError) || error.fault === "rate-limited") throw error;
    }
    throw new DeviceError(
      "transfer",
      "The script could not be sent to the Handy's service. Check your connection and try again.",
    );
  }

  /** Has the device download a script. It answers when the download is done. */
  setup(url: string): Promise<void> {
    return this.put("/hssp/setup", { url }, { timeoutMs: 6 * this.timeoutMs });
  }

  /** Plays as though the script had been at `startTime` at `estimatedServerTime`. */
  play(estimatedServerTime: number, startTime: number): Promise<void> {
    return this.put("/hssp/play", { estimatedServerTime, startTime });
  }

  stop(): Promise<void> {
    // With keepalive the request outlives a page that is closing.
    return this.put("/hssp/stop", {}, { keepalive: true });
  }

  setLoop(activated: boolean): Promise<void> {
    return this.put("/hssp/loop", { activated });
  }

  async stroke(): Promise<Stroke> {
    const { min, max } = await this.call<Stroke>("/slide");
    return { min, max };
  }

  setStroke({ min, max }: Stroke): Promise<void> {
    return this.put("/slide", { min, max }, { keepalive: true });
  }

  async startOscillating(): Promise<void> {
    await this.setMode(MODE.oscillate);
    await this.put("/hamp/start", {});
  }

  setOscillationSpeed(velocity: number): Promise<void> {
    return this.put("/hamp/velocity", { velocity });
  }
}
