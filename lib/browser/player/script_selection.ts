import { batch, signal } from "@preact/signals";
import type { Clock } from "../../playback/clock/clock.ts";
import type { Funscript } from "../../script/model/types.ts";
import { type Preset, PRESETS } from "../../script/steps/presets.ts";
import { recall, remember } from "../dom/storage.ts";
import type { Playback } from "../shell/playback.ts";
import { timers } from "../shell/timers.ts";
import type { VideoMemory } from "./video_memory.ts";
import { withoutFolder } from "./local_file.ts";

export interface LoadedScript {
  script: Funscript;
  warnings: readonly string[];
}

/** A script that the player can offer, wherever it comes from. */
export interface ScriptChoice {
  /** What is remembered when the user picks it. */
  id: string;
  name: string;
  /** Gives the script after `steps`. The message of what it throws is shown. */
  load(steps: readonly string[], signal: AbortSignal): Promise<LoadedScript>;
}

/** A script that may belong to the video. It waits for a click. */
export interface SuggestedScript {
  script: ScriptChoice;
  reason: string;
}

/** The script as written, and then the presets. */
export const VERSIONS: readonly Preset[] = [{ label: "Original", steps: [] }, ...PRESETS];

const LAST_VERSION_KEY = "lastPreset";

/** The one of the `VERSIONS` that has these steps, or else a custom one. */
export function versionOf(steps: readonly string[]): Preset {
  const isSame = (version: Preset): boolean => version.steps.join("&") === steps.join("&");
  return VERSIONS.find(isSame) ?? { label: "Custom", steps };
}

function versionCalled(label: string | undefined): Preset | undefined {
  return VERSIONS.find((version) => version.label === label);
}

export function forgetLastVersion(): void {
  remember(LAST_VERSION_KEY, "", "tab");
}

/** The choice with this id. A folder can be chosen from another level, so a sole namesake counts too. */
export function findChoice(choices: readonly ScriptChoice[], id: string): ScriptChoice | undefined {
  const namesakes = choices.filter((choice) => withoutFolder(choice.id) === withoutFolder(id));
  return namesakes.length === 1 ? namesakes[0] : namesakes.find((choice) => choice.id === id);
}

/** Which script plays, and in which version. */
export class ScriptSelection {
  /** The video's script and its variants. */
  readonly choices = signal<readonly ScriptChoice[]>([]);
  readonly chosen = signal<ScriptChoice | undefined>(undefined);
  readonly suggestions = signal<readonly SuggestedScript[]>([]);
  /** It carries over to a video that has none remembered, so that the next is not suddenly faster. */
  readonly version = signal<Preset>(VERSIONS[0]);
  readonly error = signal("");
  readonly warnings = signal<readonly string[]>([]);
  /** Called when the chosen script turns out to be unreadable. */
  onFailed?: () => void;
  readonly #playback: Playback<Clock>;
  readonly #remember: (changes: VideoMemory) => void;
  #loading?: AbortController;

  constructor(playback: Playback<Clock>, remember: (changes: VideoMemory) => void) {
    this.#playback = playback;
    this.#remember = remember;
  }

  /** Names the script of a page before anything is loaded, as the server has to. */
  show(script: ScriptChoice, version: Preset): void {
    this.choices.value = [script];
    this.chosen.value = script;
    this.version.value = version;
  }

  /** For a page that has just opened: turns on the preset that was last on in this tab. */
  takeUpLastVersion(): void {
    this.version.value = versionCalled(recall(LAST_VERSION_KEY, "tab")) ?? this.version.value;
  }

  /** Offers the scripts of another video. It plays the remembered one, or else the first. */
  offer(choices: readonly ScriptChoice[], memory: VideoMemory = {}): void {
    const { script: pickedId } = memory;
    const chosen = typeof pickedId === "string" ? findChoice(choices, pickedId) : choices[0];
    batch(() => {
      this.choices.value = choices;
      this.chosen.value = chosen;
      this.suggestions.value = [];
      const remembered = versionCalled(memory.preset);
      if (remembered) this.#turnOn(remembered);
    });
    this.#load();
    // The default may be the very script that the user found too strong.
    if (pickedId && !chosen) {
      this.warnings.value = ["The script that you picked for this video is not here. Pick one."];
    }
  }

  /** The user's own choice for the video, or "no script". */
  choose(script: ScriptChoice | undefined): void {
    const isNew = script && !this.choices.value.some(({ id }) => id === script.id);
    if (isNew) this.choices.value = [...this.choices.value, script];
    this.chosen.value = script;
    this.#remember({ script: script?.id ?? "" });
    this.#load();
  }

  chooseVersion(version: Preset): void {
    this.#turnOn(version);
    this.#remember({ preset: version.label });
    this.#load();
  }

  cancel(): void {
    this.#loading?.abort();
  }

  #turnOn(version: Preset): void {
    this.version.value = version;
    remember(LAST_VERSION_KEY, version.label, "tab");
  }

  /** The media waits meanwhile. After a failure no script plays, since the old one is not wanted. */
  async #load(): Promise<void> {
    this.cancel();
    this.#loading = new AbortController();
    const { signal } = this.#loading;
    const release = this.#playback.media.hold();
    // By the next task each device has taken a hold of its own, if it needs to load.
    const releaseSoon = (): void => void timers.after(0, release);
    signal.addEventListener("abort", releaseSoon);
    this.error.value = "";
    this.warnings.value = [];
    try {
      const loaded = await this.chosen.value?.load(this.version.value.steps, signal);
      if (signal.aborted) return;
      this.#playback.script.value = loaded?.script;
      if (loaded) this.warnings.value = loaded.warnings;
    } catch (error) {
      if (signal.aborted) return;
      this.#playback.script.value = undefined;
      this.error.value = (error as Error).message;
      this.onFailed?.();
    }
    releaseSoon();
  }
}
