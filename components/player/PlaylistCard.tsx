import type { JSX } from "preact";
import { counted } from "@/lib/funscript/wording.ts";
import type { Playlist } from "@/lib/player/playlist.ts";
import { Card } from "../Card.tsx";
import { Field, Select } from "../Field.tsx";

export function PlaylistCard({ playlist }: { playlist: Playlist }): JSX.Element {
  const current = playlist.current.value;
  const scripts = current?.scripts ?? [];
  return (
    <Card title="Playlist">
      {scripts.length > 1 && (
        <Field label="Script">
          <Select
            value={scripts.findIndex(([main]) => main === playlist.scriptFile.value)}
            choices={scripts.map(([{ name }], i) => [String(i), name.split("/").at(-1)!])}
            onChange={(event) => playlist.chooseScript(scripts[Number(event.currentTarget.value)])}
          />
        </Field>
      )}
      <ol class="-m-2 max-h-[27rem] overflow-y-auto p-0.5">
        {playlist.tracks.value.map((track, i) => {
          const axes = track.scripts[0]?.length ?? 0;
          const facts = [
            !track.media && "no video",
            track.scripts.length !== 1 &&
            (axes ? counted(track.scripts.length, "script") : "no script"),
            axes > 1 && `${axes} axes`,
          ];
          return (
            <li key={i}>
              <button
                type="button"
                aria-current={track === current}
                class={`flex w-full justify-between gap-3 rounded-md p-2 text-left text-sm hover:bg-well ${
                  track === current ? "bg-well font-semibold" : ""
                }`}
                onClick={() => playlist.open(track)}
              >
                <span class="truncate">{track.title}</span>
                <span class="shrink-0 font-normal text-muted">
                  {facts.filter(Boolean).join(" · ")}
                </span>
              </button>
            </li>
          );
        })}
      </ol>
    </Card>
  );
}
