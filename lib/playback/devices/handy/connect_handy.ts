import { type Connection, type DeviceContext, DeviceError } from "../device.ts";
import { HandyApiV2 } from "./api_v2.ts";
import { HandyApiV3 } from "./api_v3.ts";
import { offlineError } from "./errors.ts";
import type { HandyApi, HandyApiOptions } from "./handy_api.ts";
import { HandyV2 } from "./handy_v2.ts";
import { HandyV3 } from "./handy_v3.ts";
import { ServerClock, type ServerClockOptions } from "./server_clock.ts";

type Options = HandyApiOptions & ServerClockOptions;

const ADD_APP_ID = "an application ID (see Tools → Device set-up)";

/**
 * Finds the Handy with the given key and measures its server's clock. It does not move. API v3 is
 * used when there is an application ID and the firmware is 4 or later, and otherwise v2.
 */
export async function connectHandy(
  options: Options,
  context: DeviceContext,
): Promise<Connection<HandyV2 | HandyV3>> {
  const v2 = new HandyApiV2(options);
  let notice = "";
  if (options.appId) {
    try {
      const v3 = new HandyApiV3(options);
      const firmware = await firmwareOf(v3);
      if (parseInt(firmware) >= 4) {
        return {
          device: new HandyV3(v3, await measuredClock(v3, options), context),
          detail: `Firmware ${firmware}, API v3`,
        };
      }
    } catch (error) {
      if (!(error instanceof DeviceError && error.fault === "refused")) throw error;
      notice = error.message;
    }
  }

  const firmware = await firmwareOf(v2).catch((error) => {
    if (!(error instanceof DeviceError && error.fault === "offline")) throw error;
    const hint = notice || (options.appId ? "" : `A Handy 2 may also need ${ADD_APP_ID}.`);
    throw new DeviceError("offline", `${error.message} ${hint}`.trim());
  });
  // `fwStatus` means different things in different documents, so the version decides.
  if (parseInt(firmware) < 3) {
    throw new DeviceError(
      "refused",
      `This Handy has firmware ${firmware}. Update it to 3 or later with the Handy's app.`,
    );
  }
  const through = "It plays through API v2, which the vendor does not promise for this firmware.";
  const why = notice || `API v3 has no upload and no size limit, but takes ${ADD_APP_ID}.`;
  return {
    device: new HandyV2(v2, await measuredClock(v2, options), context, firmware),
    detail: `Firmware ${firmware}, API v2`,
    notice: parseInt(firmware) >= 4 ? `${through} ${why}` : "",
  };
}

async function firmwareOf(api: HandyApi): Promise<string> {
  if (!await api.isConnected()) throw offlineError();
  return await api.firmware();
}

async function measuredClock(api: HandyApi, options: Options): Promise<ServerClock> {
  const clock = new ServerClock(() => api.serverTime(), options);
  await clock.measure();
  return clock;
}
