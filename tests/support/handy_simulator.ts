import { setTimeout as sleep } from "node:timers/promises";
import { seededRandom } from "../../lib/script/model/seeded_random.ts";
import { answerV2, badRequest, type Body, deviceError, type Reply } from "./handy/api_v2.ts";
import { answerV3 } from "./handy/api_v3.ts";
import { SimulatedHandy } from "./handy/device.ts";
import { WATCH_PAGE } from "./handy/watch_page.ts";

export interface SimulatorOptions {
  connectionKey?: string;
  /** How far the server's clock is ahead of this machine's. */
  skewMs?: number;
  /** Each way takes `delayMs`, give or take up to `jitterMs`. */
  delayMs?: number;
  jitterMs?: number;
  requestsPerMinute?: number;
  firmware?: string;
  appId?: string;
  /** Whether firmware 4 also answers API v2, which is not confirmed for every model. */
  speaksV2?: boolean;
}

/** What to do to a call instead of, or before, answering it. */
export interface Fault {
  code?: number;
  status?: number;
  /** Holds the request up on its way in. */
  delayMs?: number;
}

const V2 = "/api/handy/v2", V3 = "/api/handy-rest/v3";
/** It exposes no header, since the real service may not let a page read those of its rate limit. */
const CORS = {
  "Access-Control-Allow-Origin": "*",
  "Access-Control-Allow-Methods": "GET, PUT, POST",
  "Access-Control-Allow-Headers": "X-Connection-Key, Content-Type, X-Api-Key, Authorization",
  "Access-Control-Max-Age": "600",
};

/** The Handy's cloud and one device behind it, as a real HTTP server on loopback. */
export class HandySimulator {
  readonly options: Required<SimulatorOptions>;
  readonly device = new SimulatedHandy(() => this.now());
  readonly url: string;
  /** Every call in order of arrival, such as `PUT /hssp/play`, with its body. */
  readonly log: { call: string; body: Body; at: number; status?: number }[] = [];
  readonly #server: Deno.HttpServer<Deno.NetAddr>;
  readonly #hosted: string[] = [];
  readonly #faults: (Fault & { call: string })[] = [];
  readonly #random = seededRandom(1);
  readonly #closing = new AbortController();

  constructor(options: SimulatorOptions = {}) {
    const defaults = { connectionKey: "demo1234", skewMs: 7000, delayMs: 0, jitterMs: 0 };
    this.options = {
      ...defaults,
      requestsPerMinute: 240,
      firmware: "3.2.3-a28b8bb",
      appId: "demo-app",
      speaksV2: true,
      ...options,
    };
    this.device.firmware = this.options.firmware;
    const address = { hostname: "127.0.0.1", port: 0, onListen() {} };
    this.#server = Deno.serve(address, (request) => this.#serve(request));
    this.url = `http://127.0.0.1:${this.#server.addr.port}`;
  }

  get endpoints() {
    return { apiUrl: this.url + V2, apiV3Url: this.url + V3, uploadUrl: `${this.url}/upload` };
  }

  /** The settings that point the app here. */
  get env(): Record<string, string> {
    return {
      HANDY_APP_ID: this.options.appId,
      HANDY_API_V3_URL: this.endpoints.apiV3Url,
      HANDY_API_URL: this.endpoints.apiUrl,
      HANDY_UPLOAD_URL: this.endpoints.uploadUrl,
    };
  }

  /** The server's own clock. */
  now(): number {
    return performance.timeOrigin + performance.now() + this.options.skewMs;
  }

  /** Spoils the next `times` requests for `call`. */
  fail(call: string, fault: Fault, times = 1): void {
    for (let i = 0; i < times; i++) this.#faults.push({ call, ...fault });
  }

  get hasFaultsLeft(): boolean {
    return this.#faults.length > 0;
  }

  count(call: string): number {
    return this.log.filter((entry) => entry.call === call).length;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    if (this.#closing.signal.aborted) return;
    this.#closing.abort();
    await this.#server.shutdown();
  }

  async #serve(request: Request): Promise<Response> {
    const { pathname } = new URL(request.url);
    const { position, timeMs } = this.device;
    if (pathname === "/") {
      return new Response(WATCH_PAGE, { headers: { "Content-Type": "text/html" } });
    }
    if (pathname === "/state") return Response.json({ position, timeMs });
    if (pathname.startsWith("/download/")) {
      const csv = this.#hosted[Number(pathname.split("/")[2])];
      return new Response(csv, { status: csv === undefined ? 404 : 200 });
    }
    // A request that has left its sender arrives, even if the sender stops waiting.
    const arrived = new Request(request.url, {
      method: request.method,
      headers: request.headers,
      body: request.body && await request.arrayBuffer(),
    });
    await this.#travel();
    const reply = request.method === "OPTIONS"
      ? new Response(null, { status: 204 })
      : await this.#answer(arrived, pathname);
    const response = reply instanceof Response ? reply : Response.json(reply);
    for (const [name, value] of Object.entries(CORS)) response.headers.set(name, value);
    await this.#travel();
    return response;
  }

  async #answer(request: Request, pathname: string): Promise<Reply> {
    const isV3 = pathname.startsWith(V3);
    const call = `${request.method} ${pathname.replace(isV3 ? V3 : V2, "")}`;
    const index = this.#faults.findIndex((fault) => fault.call === call);
    const [fault = {} as Fault] = index < 0 ? [] : this.#faults.splice(index, 1);
    await this.#wait(fault.delayMs ?? 0);
    const body = request.method === "PUT" ? await request.json().catch(() => ({})) : undefined;
    const at = this.now();
    const entry = { call, body, at, status: fault.status };
    const lastMinute = this.log.filter((earlier) => at - earlier.at < 60_000);
    if (lastMinute.length >= this.options.requestsPerMinute) entry.status = 429;
    this.log.push(entry);

    if (entry.status) {
      const resetMs = fault.status ? 300 : Math.ceil(lastMinute[0].at + 60_000 - at);
      return new Response(null, {
        status: entry.status,
        headers: { "X-RateLimit-Reset": `${isV3 ? Math.ceil(resetMs / 1000) : resetMs}` },
      });
    }
    if (fault.code) return deviceError(fault.code);
    if (call === "GET /servertime") {
      return { [isV3 ? "server_time" : "serverTime"]: Math.round(this.now()) };
    }
    if (call === "POST /upload") {
      const file = (await request.formData()).get("file");
      if (!(file instanceof File)) return { error: "No file" };
      return { url: `${this.url}/download/${this.#hosted.push(await file.text()) - 1}` };
    }

    const key = request.headers.get("X-Connection-Key") ?? "";
    if (!/^[a-zA-Z0-9]{5,64}$/.test(key)) return badRequest();
    const connected = this.device.online && key === this.options.connectionKey;
    if (isV3) return this.#answerV3(request, call, body, connected);
    if (call === "GET /connected") return { connected: connected && this.options.speaksV2 };
    if (!connected || !this.options.speaksV2) return deviceError(1001);
    return await answerV2(this.device, call, body, (url) => this.#download(url));
  }

  #answerV3(request: Request, call: string, body: Body, connected: boolean): Reply {
    if (request.headers.get("X-Api-Key") !== this.options.appId) {
      return new Response(null, { status: 401 });
    }
    if (call === "GET /connected") return { result: { connected } };
    if (connected && call === "GET /info") {
      return { result: { fw_version: this.device.firmware, fw_status: 0 } };
    }
    return connected && parseInt(this.device.firmware) >= 4
      ? answerV3(this.device, call, body)
      : deviceError(1001);
  }

  /** Only from its own hosting, so that no test can make it call another host. */
  async #download(url: string): Promise<string | undefined> {
    if (!url?.startsWith(`${this.url}/`)) return undefined;
    const response = await fetch(url);
    const text = await response.text();
    return response.ok ? text : undefined;
  }

  #travel(): Promise<void> {
    return this.#wait(this.options.delayMs + this.options.jitterMs * (2 * this.#random() - 1));
  }

  async #wait(ms: number): Promise<void> {
    if (ms > 0) await sleep(ms, undefined, { signal: this.#closing.signal }).catch(() => {});
  }
}
