import { DeviceError } from "../device.ts";
import { requestJson, type RequestOptions, unreadableReply } from "./request.ts";

/** Where the vendor's services are. */
export interface HandyEndpoints {
  apiUrl: string;
  uploadUrl: string;
}

export interface HandyApiOptions extends HandyEndpoints {
  connectionKey: string;
  fetch?: typeof fetch;
  /** For each command. Transfers get six times as long. Default 5000. */
  timeoutMs?: number;
}

export interface HandyInfo {
  fwVersion: string;
  model: string;
}

export const MODE = { oscillate: 0, script: 1 } as const;
export const SCRIPT_STATE = { needsSetup: 2, stopped: 3, playing: 4 } as const;
/** The largest CSV that firmware 3 takes. */
export const MAX_CSV_BYTES = 524_288;

/** The Handy's cloud API, version 2. Every method throws a `DeviceError` that says what to do. */
export class HandyApiV2 {
  readonly #options: HandyApiOptions;
  readonly #fetch: typeof fetch;
  readonly #timeoutMs: number;

  constructor(options: HandyApiOptions) {
    if (!/^[a-zA-Z0-9]{5,64}$/.test(options.connectionKey)) {
      throw new DeviceError(
        "refused",
        "A connection key is 5 to 64 letters and digits. The Handy's app shows it.",
      );
    }
    this.#options = options;
    this.#fetch = options.fetch ?? fetch;
    this.#timeoutMs = options.timeoutMs ?? 5000;
  }

  /** Unix time in ms. */
  async serverTime(): Promise<number> {
    // Without the key this is a simple request, so no preflight lengthens the round trip.
    const { serverTime } = await this.#call<{ serverTime: number }>("/servertime", {
      headers: {},
      cache: "no-store",
    });
    if (!Number.isFinite(serverTime)) throw unreadableReply();
    return serverTime;
  }

  async isConnected(): Promise<boolean> {
    return (await this.#call<{ connected: boolean }>("/connected")).connected;
  }

  info(): Promise<HandyInfo> {
    return this.#call("/info");
  }

  async status(): Promise<{ mode: number; state: number }> {
    // The specification's schema says `state`, and its examples say `status`.
    const reply = await this.#call<{ mode: number; state?: number; status: number }>("/status");
    return { mode: reply.mode, state: reply.state ?? reply.status };
  }

  setMode(mode: number): Promise<void> {
    return this.#put("/mode", { mode });
  }

  /** Puts a CSV on the vendor's temporary hosting, and gives its URL. */
  async upload(csv: Blob, signal?: AbortSignal): Promise<string> {
    const body = new FormData();
    body.set("file", csv, "script.csv");
    const request = { method: "POST", body, signal, timeoutMs: 6 * this.#timeoutMs };
    try {
      const { url } = await requestJson<{ url?: string }>(
        this.#fetch,
        this.#options.uploadUrl,
        request,
      );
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
    return this.#put("/hssp/setup", { url }, { timeoutMs: 6 * this.#timeoutMs });
  }

  /** Plays as though the script had been at `startTime` at `estimatedServerTime`. */
  play(estimatedServerTime: number, startTime: number): Promise<void> {
    return this.#put("/hssp/play", { estimatedServerTime, startTime });
  }

  stop(): Promise<void> {
    // With keepalive the request outlives a page that is closing.
    return this.#put("/hssp/stop", {}, { keepalive: true });
  }

  setLoop(activated: boolean): Promise<void> {
    return this.#put("/hssp/loop", { activated });
  }

  async #put(path: string, body: object, options?: Partial<RequestOptions>): Promise<void> {
    await this.#call(path, {
      method: "PUT",
      body: JSON.stringify(body),
      headers: {
        "X-Connection-Key": this.#options.connectionKey,
        "Content-Type": "application/json",
      },
      ...options,
    });
  }

  #call<T>(path: string, options?: Partial<RequestOptions>): Promise<T> {
    return requestJson(this.#fetch, this.#options.apiUrl + path, {
      headers: { "X-Connection-Key": this.#options.connectionKey },
      timeoutMs: this.#timeoutMs,
      ...options,
    });
  }
}
