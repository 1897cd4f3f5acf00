import { signal } from "@preact/signals";
import { clamp } from "../../script/model/clamp.ts";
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
    hint: "0 is no limit. A Handy manages 320 to 430, by model.",
    unit: "units/s",
    min: 0,
    max: 1000,
    whole: true,
    default: 0,
  }),
  invert: booleanOption({ label: "Invert", default: false }),
  skipGaps: booleanOption({ label: "Skip long gaps", default: false }),
  smooth: booleanOption({ label: "Smooth on-screen device", default: false }),
  subtitles: booleanOption({ label: "Subtitles", default: true }),
  volume: positionOption("Volume", 100),
  muted: booleanOption({ label: "Mute", default: false }),
};

export type Preferences = Values<typeof PREFERENCES>;

/** They hold for every player and device. Until `recallPreferences` they are the defaults. */
export const preferences = signal<Preferences>(defaultsOf(PREFERENCES));

/** What the storage held at the last look. Where it is switched off, that never changes. */
let stored = "";

/** Takes over what the browser remembers, which another tab may have changed. */
export function recallPreferences(): void {
  if (recall("player") === stored) return;
  stored = recall("player");
  try {
    preferences.value = pickOptions(PREFERENCES, new URLSearchParams(stored));
  } catch { /* What cannot be read changes nothing. */ }
}

export function prefer(changes: Partial<Preferences>): void {
  // Otherwise a limit that was set in another tab would be overwritten.
  recallPreferences();
  const next = { ...preferences.value, ...changes };
  // One end stops at the other, so that moving it never widens a limit that was set on purpose.
  if ("min" in changes) next.min = Math.min(next.min, next.max);
  else next.max = Math.max(next.min, next.max);
  next.offsetMs = clamp(next.offsetMs, PREFERENCES.offsetMs.min, PREFERENCES.offsetMs.max);
  next.volume = clamp(next.volume, 0, 100);
  preferences.value = next;
  remember("player", String(new URLSearchParams(changedOptions(PREFERENCES, next))));
  stored = recall("player");
}
