import type { PlayerStatus } from "@/lib/playback/clock/player_status.ts";

const ACTIVITIES: Record<PlayerStatus["state"], string> = {
  idle: "Nothing is open",
  paused: "Paused",
  waiting: "Buffering",
  playing: "Playing",
  ended: "At the end",
  silent: "Not answering",
};

/** What a player is doing, in a word or two. */
export function playerActivity({ connected, problem, state, rate }: PlayerStatus): string {
  if (!connected) return problem ? "Not connected" : "Connecting";
  const speed = state === "playing" && rate !== 1 ? ` at ${Number(rate.toFixed(2))}×` : "";
  return ACTIVITIES[state] + speed;
}
