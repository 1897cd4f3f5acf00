import { parseDecimal } from "./clean_actions.ts";

/** Reads `HH:MM:SS.mmm`, `MM:SS` or bare seconds as ms; NaN when it is none of them. */
export function parseTimestamp(value: unknown): number {
  if (typeof value === "number") return Math.round(1000 * value);
  if (typeof value !== "string") return NaN;
  const match = /^(-?)((?:\d+:){0,2}[\d.,]+)$/.exec(value.trim());
  if (!match) return NaN;
  const seconds = match[2].split(":").reduce((sum, part) => 60 * sum + parseDecimal(part), 0);
  return Math.round(1000 * (match[1] ? -seconds : seconds));
}

/** `HH:MM:SS.mmm`. Always three decimals: OpenFunscripter reads `.5` as 5 ms. */
export function formatTimestamp(timeMs: number): string {
  const ms = Math.round(timeMs);
  const [hours, minutes, seconds] = clockParts(ms);
  return `${pad(hours)}:${pad(minutes)}:${pad(seconds)}.${pad(ms % 1000, 3)}`;
}

/** `4:05` or `1:30:31`, as a player shows it. */
export function formatDuration(timeMs: number): string {
  const [hours, minutes, seconds] = clockParts(Math.max(0, timeMs));
  return hours ? `${hours}:${pad(minutes)}:${pad(seconds)}` : `${minutes}:${pad(seconds)}`;
}

function clockParts(ms: number): number[] {
  return [Math.floor(ms / 3_600_000), Math.floor(ms / 60_000) % 60, Math.floor(ms / 1000) % 60];
}

function pad(value: number, digits = 2): string {
  return String(value).padStart(digits, "0");
}
