import { DeviceError } from "../device.ts";
import { requestJson, type RequestOptions, unreadableReply } from "./request.ts";

/** Where the vendor's services are, and the ID that opens API v3. */
export interface HandyEndpoints {
  apiUrl: string;
  apiV3Url: string;
  uploadUrl: string;
  appId?: string;
}

export interface HandyApiOptions extends HandyEndpoints {
  connectionKey: string;
  fetch?: typeof fetch;
  /** For each command. Transfers get six times as long. Default 5000. */
  timeoutMs?: number;
}

/** The lowest and highest point of the stroke, from 0 to 100. It holds in every mode. */
export interface Stroke {
  min: number;
  max: number;
}

/** What both versions of the cloud API can do. Every method throws a `DeviceError`. */
export abstract class HandyApi {
  protected readonly fetch: typeof fetch;
  protected readonly timeoutMs: number;
  readonly #baseUrl: string;
  readonly #defaults: Partial<RequestOptions>;
  /** The call that has the device measure its own clock, and answers when it has. */
  protected abstract readonly clockSyncPath: string;
  #clockIsWrong = false;

  constructor(options: HandyApiOptions, baseUrl: string, defaults: Partial<RequestOptions> = {}) {
    if (!/^[a-zA-Z0-9]{5,64}$/.test(options.connectionKey)) {
      throw new DeviceError(
        "refused",
        "A connection key is 5 to 64 letters and digits. The Handy's app shows it.",
      );
    }
    this.fetch = options.fetch ?? fetch;
    this.timeoutMs = options.timeoutMs ?? 5000;
    this.#baseUrl = baseUrl;
    this.#defaults = {
      ...defaults,
      headers: { "X-Connection-Key": options.connectionKey, ...defaults.headers },
    };
  }

  /** Unix time in ms. */
  async serverTime(): Promise<number> {
    // Without the key this is a simple request, so no preflight lengthens the round trip.
    const reply = await this.call<Record<string, number>>("/servertime", {
      headers: {},
      cache: "no-store",
    });
    const time = reply.serverTime ?? reply.server_time;
    if (!Number.isFinite(time)) throw unreadableReply();
    return time;
  }

  async isConnected(): Promise<boolean> {
    return (await this.call<{ connected: boolean }>("/connected")).connected;
  }

  /** Has the device set its clock again, if it has complained of that since the last time. */
  async mendClock(): Promise<void> {
    if (!this.#clockIsWrong) return;
    await this.call(this.clockSyncPath, { timeoutMs: 6 * this.timeoutMs });
    this.#clockIsWrong = false;
  }

  abstract firmware(): Promise<string>;
  abstract stroke(): Promise<Stroke>;
  abstract setStroke(stroke: Stroke): Promise<void>;
  /** Starts to move up and down by itself (HAMP). */
  abstract startOscillating(): Promise<void>;
  /** From 0 to 100. */
  abstract setOscillationSpeed(speed: number): Promise<void>;

  async stopOscillating(): Promise<void> {
    await this.put("/hamp/stop", {}, { keepalive: true });
  }

  protected put<T>(path: string, body: object, options?: Partial<RequestOptions>): Promise<T> {
    const headers = { ...this.#defaults.headers, "Content-Type": "application/json" };
    return this.call(path, { method: "PUT", body: JSON.stringify(body), headers, ...options });
  }

  /** Version 3 wraps its answers in `result`, though perhaps not all of them; both forms are taken. */
  protected async call<T>(path: string, options?: Partial<RequestOptions>): Promise<T> {
    const request = { timeoutMs: this.timeoutMs, ...this.#defaults, ...options };
    const reply = await requestJson<{ result?: unknown }>(
      this.fetch,
      this.#baseUrl + path,
      request,
    ).catch((error) => {
      if (error.fault === "clock") this.#clockIsWrong = true;
      throw error;
    });
    return (typeof reply.result === "object" && reply.result || reply) as T;
  }
}
