import { type Device, DeviceError } from "../device.ts";
import { type HandyApiOptions, HandyApiV2 } from "./api_v2.ts";
import { offlineError } from "./errors.ts";
import { HandyV2 } from "./handy_v2.ts";
import { ServerClock, type ServerClockOptions } from "./server_clock.ts";

export interface HandyConnection {
  device: Device;
  firmware: string;
}

/** Finds the Handy with the given key and measures its server's clock. It does not move. */
export async function connectHandy(
  options: HandyApiOptions & ServerClockOptions,
): Promise<HandyConnection> {
  const api = new HandyApiV2(options);
  if (!await api.isConnected()) throw offlineError();
  const { fwVersion: firmware } = await api.info();
  // `fwStatus` means different things in different documents, so the version decides.
  if (parseInt(firmware) < 3) {
    throw new DeviceError(
      "refused",
      `This Handy has firmware ${firmware}. Update it to 3 or later with the Handy's app.`,
    );
  }
  const clock = new ServerClock(() => api.serverTime(), options);
  await clock.measure();
  return { device: new HandyV2(api, clock), firmware };
}
