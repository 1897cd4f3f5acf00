import type { MediaClock } from "../../playback/clock/media_clock.ts";
import { suggestMatches } from "../../script/files/pairing/suggest_matches.ts";
import { endOf } from "../../script/model/stats.ts";
import type { LocalScript } from "./file_collection.ts";
import { localChoice, readLocalScript } from "./local_scripts.ts";
import type { SuggestedScript } from "./script_selection.ts";
import { parseFileName } from "../../script/files/file_name.ts";

/** Ranks `scripts` for a video by name first, and then reads the best few to compare lengths too. */
export async function suggestScripts(
  videoPath: string,
  media: MediaClock,
  scripts: readonly LocalScript[],
): Promise<SuggestedScript[]> {
  const named = scripts.map((script) => ({ name: script.files[0].name, script }));
  const measured = await Promise.all(
    suggestMatches({ name: videoPath }, named, 8).map(async ({ candidate }) => {
      const loaded = await readLocalScript(candidate.script).catch(() => undefined);
      return { ...candidate, durationMs: endOf(loaded?.script.actions ?? []) };
    }),
  );
  const durationMs = await knownDurationMs(media);
  return suggestMatches({ name: videoPath, durationMs }, measured, 3)
    .map(({ candidate, reason }) => ({
      script: localChoice(candidate.script),
      reason: placed(reason, candidate.name),
    }));
}

function placed(reason: string, path: string): string {
  const { folder } = parseFileName(path);
  return folder ? `${reason}; in ${folder.slice(0, -1)}` : reason;
}

/** The length of the media once it has loaded; 0 when it does not. */
function knownDurationMs(media: MediaClock): Promise<number> {
  return new Promise((resolve) => {
    const check = (): void => {
      if (!media.durationMs && media.state !== "error") return;
      unsubscribe();
      resolve(media.durationMs);
    };
    const unsubscribe = media.subscribe(check);
    check();
  });
}
