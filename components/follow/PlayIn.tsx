import type { JSX } from "preact";
import type { ElsewhereData } from "@/lib/server/players/elsewhere_data.ts";
import { Button } from "../Button.tsx";

interface PlayInProps extends Pick<ElsewhereData, "players"> {
  libraryId: string;
  /** The browser cannot play the video, so this is the way on. */
  isNeeded: boolean;
}

/** Opens a video of the library in one of `players`, and goes on to the page that follows it. */
export function PlayIn({ libraryId, players, isNeeded }: PlayInProps): JSX.Element | null {
  if (!players.length) return null;
  return (
    <form method="post" action="/follow" class="flex flex-wrap gap-1">
      <input type="hidden" name="libraryId" value={libraryId} />
      {players.map(({ name, label }) => (
        <Button
          key={name}
          type="submit"
          name="player"
          value={name}
          look={isNeeded ? "primary" : "plain"}
          class="flex-auto"
        >
          {`Play in ${label}`}
        </Button>
      ))}
    </form>
  );
}
