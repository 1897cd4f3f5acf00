import { clamp } from "../model/clamp.ts";
import { cleanActions, numberAt } from "../model/clean_actions.ts";
import { InputError } from "../model/input_error.ts";
import { checkActionCount } from "../model/limits.ts";
import type { Action } from "../model/types.ts";
import { counted } from "../model/wording.ts";
import type { Format } from "./format.ts";

/** A JSON list of `{at, pos, spd}`. Each starts a move, and the Launch starts at the bottom. */
export const launchRaw: Format = {
  name: "launch",
  label: "Launch raw",
  extensions: ["launch", "json"],
  mediaType: "application/json",
  detect(source) {
    const json = source.json();
    return Array.isArray(json) && json.slice(0, 50).some((entry) => numberAt(entry, "spd") >= 0);
  },
  read(source, warn) {
    const json = source.json();
    if (!Array.isArray(json)) {
      throw new InputError("unknown_format", 'Launch raw is a JSON list, which starts with "[".');
    }
    checkActionCount(json.length);
    const commands = json.map((entry) => ["at", "pos", "spd"].map((key) => numberAt(entry, key)))
      .filter((numbers) => numbers.every(Number.isFinite))
      .sort(([a], [b]) => a - b);
    const skipped = json.length - commands.length;
    if (skipped) warn(`Skipped ${counted(skipped, "entry", "entries")} without at, pos and spd.`);

    const actions: Action[] = [];
    let pos = 0;
    commands.forEach(([at, target, speed], i) => {
      const leftMs = (commands[i + 1]?.[0] ?? Infinity) - at;
      const way = clamp(target, 0, 100) - pos;
      const moveMs = Math.round((clamp(speed, 1, 99) / 25_000) ** -0.95 * Math.abs(way) / 90);
      actions.push({ at, pos });
      // The next command cuts a move short wherever it has got to.
      pos = Math.round(pos + way * (moveMs > leftMs ? leftMs / moveMs : 1));
      if (moveMs && moveMs < leftMs) actions.push({ at: at + moveMs, pos });
      checkActionCount(actions.length);
    });
    return { actions: cleanActions(actions, warn) };
  },
};
