import { countActions, MAIN_AXIS } from "../funscript/axes.ts";
import { InputError, naming } from "../funscript/input_error.ts";
import { checkActionCount, checkAxisCount } from "../funscript/limits.ts";
import type { FunscriptMetadata } from "../funscript/types.ts";
import { parseFileName } from "./file_name.ts";
import { type Reading, readScript } from "./read_script.ts";

/** A file's name, with any folders, and its bytes. */
export interface ScriptFile {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
  /** For a stored file: what it was read as when it was uploaded. */
  format?: string;
}

/**
 * Sorts files into scripts. `clip.twist.funscript` joins `clip.funscript` from the same folder;
 * without it, it is a script of its own. The main file comes first in each set.
 */
export function groupSiblings<F extends { name: string }>(
  files: readonly F[],
  companions?: readonly string[],
): F[][] {
  const parsed = files.map((file) => {
    const { folder, base, axis = MAIN_AXIS, extension } = parseFileName(file.name, companions);
    // A companion is always a funscript, whatever format its main file has.
    const key = `${folder}${base}.${companions ? "" : extension}`.normalize().toLowerCase();
    return { file, key, isMain: axis === MAIN_AXIS, set: [file] };
  });
  const mains = new Map(parsed.filter(({ isMain }) => isMain).reverse().map((p) => [p.key, p.set]));
  return parsed.flatMap(({ file, key, isMain, set }) => {
    if (isMain || !mains.has(key)) return [set];
    mains.get(key)!.push(file);
    return [];
  });
}

/** Reads one set from `groupSiblings` as one script. An unreadable extra axis only warns.
 * `formats` tells what each file was read as. */
export function readSiblings(
  [main, ...siblings]: readonly ScriptFile[],
  from?: string,
): Reading & { formats: (string | undefined)[] } {
  const reading = readScript(main.bytes, { name: main.name, format: from || main.format });
  const formats: (string | undefined)[] = [reading.format, ...siblings.map(() => undefined)];
  const { warnings } = reading;
  let { script } = reading;
  for (const [i, { name, bytes, format }] of siblings.entries()) {
    const axis = parseFileName(name).axis!;
    if (script.channels?.[axis]) {
      warnings.push(`${name}: Left out, because the script already has a ${axis} axis.`);
      continue;
    }
    try {
      const sibling = readScript(bytes, { name, format: from || format });
      formats[i + 1] = sibling.format;
      warnings.push(...sibling.warnings.map((warning) => `${name}: ${warning}`));
      const channels = { ...script.channels, [axis]: { actions: sibling.script.actions } };
      script = {
        ...script,
        channels,
        metadata: filledFrom(sibling.script.metadata, script.metadata),
      };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warnings.push(`Left out the ${axis} axis. ${error.message}`);
    }
    naming(main.name, () => {
      checkActionCount(countActions(script));
      checkAxisCount(1 + Object.keys(script.channels ?? {}).length);
    });
  }
  return { ...reading, script, formats };
}

/** An axis file supplies what the main file leaves empty, except a title, which names the axis. */
function filledFrom<M extends FunscriptMetadata>(sibling: FunscriptMetadata, main: M): M {
  const isEmpty = (value: unknown): boolean =>
    [value].flat().every((item) => item === undefined || item === "");
  const extra = Object.entries(sibling)
    .filter(([key, value]) =>
      !/^(title|average_speed)$/.test(key) && isEmpty(main[key]) && !isEmpty(value)
    );
  return { ...main, ...Object.fromEntries(extra) };
}
