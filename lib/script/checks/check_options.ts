import { DEVICE_CHOICES } from "../model/device_speeds.ts";
import { parseTimestamp } from "../model/timestamp.ts";
import { choiceOption, pickOptions } from "../options/options.ts";
import { timeOption } from "../options/time_option.ts";
import type { CheckSettings } from "./check.ts";

/** What a request, a command or the editor can say about a check. */
export const CHECK_OPTIONS = {
  device: choiceOption({ label: "Device", choices: DEVICE_CHOICES, default: "handy" }),
  videoLength: timeOption("Length of the video"),
};

/** The settings in a query or among a command's flags. */
export function checkSettingsIn(fields: Iterable<readonly [string, unknown]> = []): CheckSettings {
  const { device, videoLength } = pickOptions(CHECK_OPTIONS, fields);
  return { device, videoMs: videoLength ? parseTimestamp(videoLength) : undefined };
}
