import { batch, signal } from "@preact/signals";
import type { Clock } from "../../playback/clock/clock.ts";
import type { FoundScripts } from "../../playback/clock/player_status.ts";
import { Alarm } from "../../playback/timers/timers.ts";
import { saveHistory } from "../library/server_history.ts";
import { servedChoice } from "../player/fetch_script.ts";
import { ScriptSelection } from "../player/script_selection.ts";
import type { VideoMemory } from "../player/video_memory.ts";
import type { Playback } from "../shell/playback.ts";
import { timers } from "../shell/timers.ts";
import { findScripts } from "./player_requests.ts";

/** A scan may still be on its way to the script, or the user may be about to add one. */
const LOOK_AGAIN_MS = 5000;

/** Gives a playback the script of whatever video a player has open. */
export class ScriptFinder {
  readonly selection: ScriptSelection;
  /** Undefined until the server has answered for this video. */
  readonly found = signal<FoundScripts | undefined>(undefined);
  readonly error = signal("");
  readonly #playback: Playback<Clock>;
  readonly #again = new Alarm(timers);
  #videoKey?: string;
  #looking?: AbortController;

  constructor(playback: Playback<Clock>) {
    this.#playback = playback;
    this.selection = new ScriptSelection(playback, (changes) => this.#remember(changes));
  }

  /** The old script is gone when this returns, so that it never plays to the new video. */
  setVideo(player: string | undefined, videoKey: string | undefined): void {
    if (videoKey === this.#videoKey) return;
    this.#videoKey = videoKey;
    this.#looking?.abort();
    this.#again.clear();
    batch(() => {
      this.#playback.script.value = undefined;
      this.found.value = undefined;
      this.error.value = "";
      this.selection.offer([]);
    });
    if (!player || !videoKey) return;
    this.#looking = new AbortController();
    this.#look(player, this.#looking.signal);
  }

  async #look(player: string, signal: AbortSignal): Promise<void> {
    try {
      const found = await findScripts(player, signal);
      if (signal.aborted || found.videoKey !== this.#videoKey) return;
      // The user has taken a suggestion since the last look.
      if (this.selection.chosen.value) return;
      batch(() => {
        this.found.value = found;
        this.error.value = "";
        this.#playback.scriptDelayMs.value = found.memory.offsetMs ?? 0;
        this.selection.offer(found.scripts.map(servedChoice), found.memory);
        this.selection.suggestions.value = found.suggestions
          .map((script) => ({ script: servedChoice(script), reason: "It has this video's name" }));
      });
      if (found.scripts.length) return;
    } catch (error) {
      if (signal.aborted) return;
      this.error.value = `Looking for the script failed. ${(error as Error).message}`;
    }
    this.#again.set(LOOK_AGAIN_MS, () => this.#look(player, signal));
  }

  #remember({ script: variant, preset }: VideoMemory): void {
    const libraryId = this.found.value?.libraryId;
    if (!libraryId) return;
    saveHistory(libraryId, { variant, preset }).catch(({ message }) => this.error.value = message);
  }
}
