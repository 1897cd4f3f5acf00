import type { PlayerStatus } from "../../playback/clock/player_status.ts";

/** The choice of whichever player plays. */
export const ANY_PLAYER = "";

/** Whether a player is playing, or about to. */
export function isInPlay(player: PlayerStatus | undefined): boolean {
  return player?.state === "playing" || player?.state === "waiting";
}

/**
 * The player to show and follow, when the user has not named one. It changes only to a player that
 * has just been started while the `current` one rests, or from an empty one to a paused one. So a pause always stops the devices, even if
 * another player in the house is playing.
 */
export function playerToFollow(
  current: string | undefined,
  before: readonly PlayerStatus[],
  now: readonly PlayerStatus[],
): string | undefined {
  const named = (players: readonly PlayerStatus[], wanted?: string): PlayerStatus | undefined =>
    players.find(({ name }) => name === wanted);
  if (!named(now, current)) {
    const likeliest = now.find(isInPlay) ?? now.find(({ video }) => video) ??
      now.find(({ connected }) => connected) ?? now[0];
    return likeliest?.name;
  }
  if (isInPlay(named(now, current))) return current;
  const started = now.find((player) => {
    const was = named(before, player.name);
    return isInPlay(player) && !isInPlay(was) && was?.state !== "silent";
  });
  if (started || named(now, current)?.video) return started?.name ?? current;
  return now.find(({ state }) => state === "paused")?.name ?? current;
}
