import { recall, remember } from "../dom/storage.ts";
import {
  booleanOption,
  changedOptions,
  defaultsOf,
  numberOption,
  pickOptions,
  positionOption,
  type Values,
} from "../../script/options/options.ts";

/** What the player remembers in the browser. */
export const PREFERENCES = {
  offsetMs: numberOption({
    label: "Offset",
    hint: "Raise it if the device is late, lower it if it is early.",
    unit: "ms",
    min: -5000,
    max: 5000,
    whole: true,
    default: 0,
  }),
  min: positionOption("Lowest position", 0),
  max: positionOption("Highest position", 100),
  maxSpeed: numberOption({
    label: "Speed limit",
    hint: "0 is no limit. A Handy manages about 430.",
    unit: "units/s",
    min: 0,
    max: 1000,
    whole: true,
    default: 0,
  }),
  invert: booleanOption({ label: "Invert", default: false }),
  skipGaps: booleanOption({ label: "Skip long gaps", default: false }),
  smooth: booleanOption({ label: "Smooth on-screen device", default: false }),
  volume: positionOption("Volume", 100),
  muted: booleanOption({ label: "Mute", default: false }),
};

export type Preferences = Values<typeof PREFERENCES>;

export function recallPreferences(): Preferences {
  try {
    return pickOptions(PREFERENCES, new URLSearchParams(recall("player")));
  } catch {
    return defaultsOf(PREFERENCES);
  }
}

export function rememberPreferences(preferences: Preferences): void {
  remember("player", String(new URLSearchParams(changedOptions(PREFERENCES, preferences))));
}
