import type { FoundScripts, PlayerCommand } from "../../playback/clock/player_status.ts";

/** Asks a player to do something. The message of what it throws is for the user. */
export async function sendCommand(player: string, command: PlayerCommand): Promise<void> {
  await request(`/api/players/${player}`, { method: "POST", body: JSON.stringify(command) });
}

export async function findScripts(player: string, signal: AbortSignal): Promise<FoundScripts> {
  const response = await request(`/api/players/${player}/scripts`, { signal });
  return response.json();
}

async function request(path: string, init: RequestInit): Promise<Response> {
  const response = await fetch(path, init).catch(() => undefined);
  if (response?.ok) return response;
  const refusal = await response?.json().catch(() => undefined);
  throw new Error(refusal?.error?.message ?? "The server cannot be reached.");
}
