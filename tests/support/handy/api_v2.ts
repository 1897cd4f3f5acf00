import { createHash } from "node:crypto";
import type { SimulatedHandy } from "./device.ts";

const NAMES: Record<number, string> = {
  1001: "DeviceNotConnected",
  1002: "DeviceTimeout",
  4001: "DOWNLOAD_FAILED",
  4002: "HASH_ERROR",
  4004: "PLAY_FAILED",
};

export function deviceError(code: number): object {
  const name = NAMES[code] ?? "DeviceError";
  return { error: { code, name, message: name, connected: code !== 1001 } };
}

// deno-lint-ignore no-explicit-any
export type Body = any;
export type Reply = object | Response;

const MODES: Record<string, number> = { hamp: 0, hssp: 1 };
const OK = { result: 0 };
export const badRequest = (): Response => new Response("Bad request", { status: 400 });

/** Answers one call of API v2 to a device that is online. */
export async function answerV2(
  device: SimulatedHandy,
  call: string,
  body: Body,
  download: (url: string) => Promise<string | undefined>,
): Promise<Reply> {
  const neededMode = MODES[call.split("/")[1]];
  if (neededMode !== undefined && neededMode !== device.mode) return deviceError(2002);
  const clockError = device.clockError(body?.estimatedServerTime);
  if (clockError) return deviceError(clockError);
  if (/hstp|loop/.test(call) && parseFloat(device.firmware) < 3.2) return deviceError(2002);
  const hampState = device.hamp.moving ? 2 : 1;

  switch (call) {
    case "GET /info":
      return {
        fwVersion: device.firmware,
        fwStatus: 0,
        hwVersion: 1,
        model: "H01",
        branch: "master",
      };
    case "GET /settings":
      return { slideMin: device.slide.min, slideMax: device.slide.max };
    case "GET /status":
      return { mode: device.mode, state: [hampState, device.scriptState][device.mode] ?? 0 };
    case "GET /mode":
      return { ...OK, mode: device.mode };
    case "PUT /mode":
      if (![0, 1, 2, 3, 4].includes(body.mode)) return badRequest();
      if (body.mode === device.mode) return { result: 1 };
      device.setMode(body.mode);
      return OK;
    case "PUT /hssp/setup": {
      const csv = await download(body.url);
      if (csv === undefined) return deviceError(4001);
      if (new Blob([csv]).size > 524_288) return deviceError(4005);
      const hash = createHash("sha256").update(csv).digest("hex");
      if (body.sha256 && body.sha256 !== hash) return deviceError(4002);
      device.loadCsv(csv);
      return { result: 1 };
    }
    case "PUT /hssp/play":
      if (![body.estimatedServerTime, body.startTime].every(Number.isInteger)) return badRequest();
      if (!device.points.length) return deviceError(4004);
      device.play(body.startTime, body.estimatedServerTime);
      return OK;
    case "PUT /hssp/stop":
      device.stop();
      return OK;
    case "GET /hssp/state":
      return { ...OK, state: device.scriptState };
    case "GET /hssp/loop":
      return { ...OK, activated: device.loop };
    case "PUT /hssp/loop":
      device.loop = body.activated;
      return OK;
    case "GET /hstp/time":
      return { ...OK, time: Math.round(device.now()) };
    case "GET /hstp/sync":
      device.clockIsSet = true;
      return { ...OK, time: Math.round(device.now()), rtd: 100 };
    case "GET /hstp/offset":
      return { ...OK, offset: device.offsetMs };
    case "PUT /hstp/offset":
      device.offsetMs = body.offset;
      return OK;
    case "GET /slide":
      return device.slide;
    case "PUT /slide":
      device.slide = { min: body.min ?? device.slide.min, max: body.max ?? device.slide.max };
      return OK;
    case "GET /slide/position/absolute":
      return { ...OK, position: 1.1 * device.position };
    case "PUT /hamp/start":
    case "PUT /hamp/stop": {
      const moving = call.endsWith("start");
      const result = moving === device.hamp.moving ? 1 : 0;
      device.hamp.moving = moving;
      return { result };
    }
    case "GET /hamp/state":
      return { ...OK, state: hampState };
    case "PUT /hamp/velocity":
      if (!device.hamp.moving) return deviceError(3000);
      device.hamp.velocity = body.velocity;
      return OK;
    default:
      return new Response("Not found", { status: 404 });
  }
}
