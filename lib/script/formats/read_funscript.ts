import { axisName, MAIN_AXIS } from "../model/axes.ts";
import { cleanActions } from "../model/clean_actions.ts";
import { checkActionCount, checkAxisCount } from "../model/limits.ts";
import type { Action, Channel, Funscript, Warn } from "../model/types.ts";
import { quoted } from "../model/wording.ts";
import { type Fields, isFields, withKnownKeys } from "./text/fields.ts";
import { readMetadata } from "./read_metadata.ts";

const KEYS = ["actions", "axes", "channels", "metadata", "version", "inverted", "range"];

/** Reads parsed funscript JSON. The keys present tell the layout; `version` is not trusted. */
export function readFunscript(json: Fields, warn: Warn): Funscript {
  const { axes, channels, ...top } = withKnownKeys(json, KEYS);
  const extras = [...listAxes(axes, warn), ...listAxes(channels, warn)];
  checkAxisCount(extras.length + (entriesOf(top).length ? 1 : 0));
  checkActionCount(
    extras.reduce((n, [, axis]) => n + entriesOf(axis).length, entriesOf(top).length),
  );

  const script: Funscript = { ...top, actions: readActions(top, warn), inverted: false };
  const others = new Map<string, Channel>();
  for (const [name, fields] of extras) {
    const warnOfAxis: Warn = (warning) => warn(`Axis ${quoted(name)}: ${warning}`);
    const actions = readActions(fields, warnOfAxis);
    if (!name) warn("Left out an axis that has no name.");
    else if (!actions.length) warnOfAxis("Left out, because it has no readable actions.");
    else if (others.has(name)) warnOfAxis("Appears twice; the first was kept.");
    else others.set(name, { ...fields, actions, ...("inverted" in fields && { inverted: false }) });
  }

  if (!script.actions.length && others.size) {
    const [name] = others.has(MAIN_AXIS) ? [MAIN_AXIS] : others.keys();
    script.actions = others.get(name)!.actions;
    others.delete(name);
    if (name !== MAIN_AXIS) {
      script.channel = name;
      warn(`There is no stroke axis, so ${quoted(name)} is used as the main axis.`);
    }
  }
  if (others.size) script.channels = Object.fromEntries(others);
  script.version = !others.size ? "1.0" : channels ? "2.0" : "1.1";
  script.metadata = readMetadata(top, script, warn);
  return script;
}

/** The extra axes of a 1.1 list (named in each entry) or of a 2.0 object (named by key). */
function listAxes(container: unknown, warn: Warn): [name: string, fields: Fields][] {
  if (!container) return [];
  if (typeof container !== "object") {
    warn("Left out the extra axes, which are neither a list nor an object.");
    return [];
  }
  return Object.entries(container).flatMap(([key, value]) => {
    const { id, ...fields } = withKnownKeys(isFields(value) ? value : { actions: value }, [
      "id",
      "actions",
      "inverted",
    ]);
    const words = Array.isArray(container) ? namesOfEntry(id, fields) : [key];
    return words.map((word): [string, Fields] => [axisName(word) ?? word, fields]);
  });
}

/** The axes that an entry of a list drives. FunGen writes no `id`, but `axes` and `name`. */
function namesOfEntry(id: unknown, fields: Fields): string[] {
  if (isWord(id)) return [id];
  const { axes, name } = withKnownKeys(fields, ["axes", "name"]);
  const listed = [axes].flat().filter(isWord);
  const known = new Set(listed.flatMap((word) => axisName(word) ?? []));
  if (known.size) return [...known];
  return [isWord(name) ? name : listed[0] ?? ""];
}

function isWord(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}

function entriesOf({ actions }: Fields): unknown[] {
  return Array.isArray(actions) ? actions : [];
}

function readActions(fields: Fields, warn: Warn): Action[] {
  const actions = cleanActions(entriesOf(fields), warn);
  const { inverted } = fields;
  const flagged = inverted === true || inverted === 1 ||
    (typeof inverted === "string" && /^(true|1)$/i.test(inverted.trim()));
  if (!flagged || !actions.length) return actions;
  warn("The file is marked as inverted, so its positions were flipped.");
  return actions.map(({ at, pos }) => ({ at, pos: 100 - pos }));
}
