import { signal } from "@preact/signals";
import { addTake } from "../../script/editing/add.ts";
import { clamp } from "../../script/model/clamp.ts";
import type { Action } from "../../script/model/types.ts";
import { frameLoop } from "../animation/frame_loop.ts";
import type { Editor } from "./editor.ts";

/** A stick that is pushed this far takes over from the pointer, for the rest of the take. */
const STICK_THRESHOLD = 0.2;
/** The up-and-down axes of the left and the right stick, in the standard layout. */
const STICK_AXES = [1, 3];
/** A screen can draw more often than a device can move. */
const SHORTEST_GAP_MS = 16;

interface Take {
  samples: Action[];
  /** For a take that started the media, and so stops it too. */
  stopMedia?(): void;
  stick?: { pad: number; axis: number };
}

/** Records the pointer or a gamepad's stick while the media plays. A take is one step to undo. */
export class Recorder {
  readonly isRecording = signal(false);
  /** The position that the pointer stands for; undefined until it has been over the editor. */
  pointerPos?: number;
  readonly #editor: Editor;
  #take?: Take;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  begin(): void {
    if (this.#take) return;
    const take: Take = { samples: [] };
    const { transport } = this.#editor;
    if (!transport.media.wantsToPlay) {
      // Playing would jump into the loop, and the take would replace what is there.
      if (transport.isOutsideLoop()) transport.loop.value = undefined;
      // Only Play asks a device to move.
      const release = this.#editor.withholdScript();
      if (!transport.play()) return release();
      take.stopMedia = () => {
        transport.media.pause();
        release();
      };
    }
    this.#take = take;
    this.isRecording.value = true;
    frameLoop.add("recorder", () => this.#sample());
  }

  end(): void {
    const editor = this.#editor;
    const take = this.#take;
    if (!take) return;
    this.#take = undefined;
    frameLoop.remove("recorder");
    this.isRecording.value = false;
    editor.proposed.value = undefined;
    take.stopMedia?.();
    if (take.samples.length > 1) {
      editor.attempt(() => editor.editLane("record", (lane) => addTake(lane, take.samples)));
    } else {
      editor.say("error", "Nothing was recorded. Hold the key, and move the pointer or a stick.");
    }
  }

  /** Gives whether the take goes on. Stop ends it, and so does a loop's jump back. */
  #sample(): boolean {
    const take = this.#take!;
    const { media } = this.#editor.transport;
    const at = Math.round(media.timeMs());
    const sinceMs = at - (take.samples.at(-1)?.at ?? -Infinity);
    if (!media.wantsToPlay || sinceMs < 0) {
      this.end();
      return false;
    }
    take.stick ??= pushedStick();
    const pos = take.stick ? positionOfStick(take.stick) : this.pointerPos;
    if (media.state === "playing" && pos !== undefined && sinceMs >= SHORTEST_GAP_MS) {
      take.samples.push({ at, pos: Math.round(clamp(pos, 0, 100)) });
      this.#editor.proposed.value = take.samples;
    }
    return true;
  }
}

/** Browsers list gamepads only over https or on localhost. */
function gamepads(): (Gamepad | null)[] {
  return navigator.getGamepads?.() ?? [];
}

function pushedStick(): Take["stick"] {
  for (const [pad, gamepad] of gamepads().entries()) {
    const axis = STICK_AXES.find((index) => Math.abs(gamepad?.axes[index] ?? 0) > STICK_THRESHOLD);
    if (axis !== undefined) return { pad, axis };
  }
}

function positionOfStick({ pad, axis }: NonNullable<Take["stick"]>): number | undefined {
  const tilt = gamepads()[pad]?.axes[axis];
  return tilt === undefined ? undefined : 50 - 50 * tilt;
}
