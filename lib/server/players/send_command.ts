import { resolve } from "node:path";
import * as v from "valibot";
import type { PlayerCommand } from "../../playback/clock/player_status.ts";
import { InputError } from "../../script/model/input_error.ts";
import { LIMITS } from "../../script/model/limits.ts";
import { NotFound, Refusal } from "../http/refusal.ts";
import { locationOf } from "../library/model.ts";
import { libraryOf } from "../library/requested_video.ts";
import { videoLinks } from "../library/video_links.ts";
import { networkOrigins } from "../startup/network_origins.ts";
import { isLoopback } from "../startup/settings.ts";
import type { State } from "../state.ts";
import type { PlayerCommands } from "./player.ts";
import type { PlayerAddress } from "./player_addresses.ts";

const COMMAND: v.GenericSchema<unknown, PlayerCommand> = v.variant("command", [
  v.object({ command: v.picklist(["play", "pause"]) }),
  v.object({
    command: v.literal("seek"),
    timeMs: v.pipe(v.number(), v.minValue(0), v.maxValue(LIMITS.timeMs)),
  }),
  v.object({ command: v.literal("open"), libraryId: v.string() }),
]);

export function parseCommand(sent: unknown): PlayerCommand {
  const result = v.safeParse(COMMAND, sent);
  if (result.success) return result.output;
  throw new InputError(
    "invalid_parameter",
    'Send JSON whose command is "play", "pause", "seek" with a number timeMs, or "open" with a libraryId.',
  );
}

/** Nothing of the request reaches the player but a number, or the place of a library's video. */
export async function sendCommand(state: State, name: string, sent: PlayerCommand): Promise<void> {
  const { address, commands, problem } = state.players.get(name);
  if (!commands) {
    const message = [`${address.label} is not connected.`, problem?.message, problem?.advice];
    throw new Refusal(409, "not_connected", message.filter(Boolean).join(" "));
  }
  await run(commands, sent, (id) => locationFor(state, address, id)).catch(() => {
    throw new Refusal(502, "player_failed", `${address.label} did not take the command.`);
  });
}

function run(
  commands: PlayerCommands,
  sent: PlayerCommand,
  locate: (libraryId: string) => string,
): Promise<void> {
  if (sent.command === "open") return commands.open(locate(sent.libraryId));
  if (sent.command === "seek") return commands.seek(sent.timeMs);
  return commands[sent.command]();
}

/** A player on this computer gets the file, so that it finds subtitles. Any other gets a link. */
function locationFor(state: State, { kind, label, endpoint }: PlayerAddress, id: string): string {
  const video = libraryOf(state).get(id);
  if (video.status !== "present") throw new NotFound("This video's file is missing.");
  const isHere = "path" in endpoint || isLoopback(endpoint.host);
  if (isHere && !kind.isHeadset) return resolve(locationOf(video));
  const [origin] = isHere ? [state.origin] : networkOrigins(state.settings, new URL(state.origin));
  if (origin) return videoLinks(state, video, origin).media;
  const message =
    `${label} cannot reach this server. Set HOST=0.0.0.0 in .env, and start Scriptdeck again.`;
  throw new Refusal(409, "not_reachable", message);
}
