import { listenForPageKeys } from "../../dom/page_keys.ts";
import type { Editor } from "../editor.ts";
import type { Recorder } from "../recorder.ts";
import { ADD_COMMANDS, type Command, COMMANDS, runCommand } from "./commands.ts";

const RECORD_KEY = "KeyQ";
const KEY_NAMES: Record<string, string> = {
  ArrowLeft: "←",
  ArrowRight: "→",
  ArrowUp: "↑",
  ArrowDown: "↓",
  Minus: "-",
  Equal: "=",
  BracketLeft: "[",
  BracketRight: "]",
  Slash: "/",
  PageUp: "PgUp",
  PageDown: "PgDn",
};

/** A key as people write it, such as `Ctrl`, `Shift`, `V`. */
export function keyParts(key: string): string[] {
  return key.split("+").map((part) => KEY_NAMES[part] ?? part.replace(/^(Key|Digit)/, ""));
}

/** The rows of the help sheet. `more` are the page's own commands. */
export function keyHelp(more: readonly Command[]): { shown: string[]; does: string }[] {
  const commands = [...Object.values(COMMANDS), ...more].filter(({ keys }) => keys.length);
  return [
    { shown: ["0", "…", "9"], does: "Add an action at 0 to 90; also on the number pad" },
    { shown: ["/"], does: "Add an action at 100" },
    { shown: keyParts(RECORD_KEY), does: "While held, record the pointer or a gamepad's stick" },
    ...commands.map(({ keys, label }) => ({ shown: keyParts(keys[0]), does: label })),
  ];
}

/** Handles the editor's keys, and those of `more`. Gives a function that ends that. */
export function listenForKeys(
  editor: Editor,
  recorder: Recorder,
  more: readonly Command[],
): () => void {
  const commands = [...ADD_COMMANDS, ...Object.values(COMMANDS), ...more];
  const listeners = new AbortController();
  const { signal } = listeners;
  listenForPageKeys((event) => {
    const key = keyOf(event);
    const command = commands.find(({ keys }) => keys.includes(key));
    if (!command && key !== RECORD_KEY) return;
    event.preventDefault();
    // What is being dragged or recorded has to stay as it is until that is over.
    if (editor.dragged.value || (recorder.isRecording.value && !command?.isImmediate)) return;
    if (event.repeat && !command?.repeats) return;
    if (command) runCommand(editor, command);
    else recorder.begin();
  }, signal);
  addEventListener("keyup", ({ code }) => code === RECORD_KEY && recorder.end(), { signal });
  giveKeysBack(signal);
  addEventListener("blur", () => recorder.end(), { signal });
  return () => {
    listeners.abort();
    recorder.end();
  };
}

/**
 * Keys go by their place, so that they work on every layout. With Ctrl, a Latin letter goes by its
 * label as it does everywhere else: by place, Ctrl+Z would redo on a German keyboard.
 */
function keyOf({ code, key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const hasCtrl = ctrlKey || metaKey;
  const name = hasCtrl && /^[a-z]$/i.test(key) ? `Key${key.toUpperCase()}` : code;
  return [hasCtrl && "Ctrl", altKey && "Alt", shiftKey && "Shift", name].filter(Boolean).join("+");
}

/** A tab or a menu that was worked with the pointer would keep the arrow keys for itself. */
function giveKeysBack(signal: AbortSignal): void {
  let usesPointer = false;
  addEventListener("pointerdown", () => usesPointer = true, { signal, capture: true });
  addEventListener("keydown", () => usesPointer = false, { signal, capture: true });
  const blurring = (selector: string) => ({ target }: Event): void => {
    if (usesPointer && target instanceof HTMLElement && target.matches(selector)) target.blur();
  };
  addEventListener("click", blurring("[role=tab]"), { signal });
  addEventListener("change", blurring("select, [type=range]"), { signal });
}
