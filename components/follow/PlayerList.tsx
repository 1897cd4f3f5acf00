import type { JSX } from "preact";
import type { Following } from "@/lib/browser/follow/following.ts";
import { ANY_PLAYER } from "@/lib/browser/follow/player_to_follow.ts";
import type { PlayerStatus } from "@/lib/playback/clock/player_status.ts";
import { Field, Select } from "../Field.tsx";
import { Hint } from "../Text.tsx";
import { playerActivity } from "./player_activity.ts";

/** Every player with what it is doing or why it cannot be reached, and the choice among them. */
export function PlayerList({ following }: { following: Following }): JSX.Element {
  const players = following.players.value;
  const choices = players.map(({ name, label }) => [name, label] as const);
  return (
    <>
      {players.length > 1 && (
        <Field label="Player">
          <Select
            value={following.choice.value}
            choices={[[ANY_PLAYER, "Whichever is started"], ...choices]}
            onChange={({ currentTarget }) => following.choose(currentTarget.value)}
          />
        </Field>
      )}
      <ul class="flex flex-col gap-3">
        {players.map((player) => <PlayerRow key={player.name} player={player} />)}
      </ul>
    </>
  );
}

function PlayerRow({ player }: { player: PlayerStatus }): JSX.Element {
  const { label, connected, problem } = player;
  return (
    <li class="flex gap-2 text-sm">
      <span class={`mt-1.5 h-2 w-2 shrink-0 rounded-full ${connected ? "bg-good" : "bg-edge"}`} />
      <div class="flex min-w-0 flex-1 flex-col gap-1">
        <p class="flex justify-between gap-2">
          <span class="font-medium">{label}</span>
          <span class="text-muted">{playerActivity(player)}</span>
        </p>
        {problem && <Hint>{`${problem.message} ${problem.advice}`}</Hint>}
      </div>
    </li>
  );
}
