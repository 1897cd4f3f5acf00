import { countActions } from "../model/axes.ts";
import { type Credits, withCredits } from "../model/credits.ts";
import { InputError, naming } from "../model/input_error.ts";
import { checkActionCount, checkAxisCount } from "../model/limits.ts";
import type { FunscriptMetadata } from "../model/types.ts";
import { parseFileName } from "./file_name.ts";
import { type Reading, readScript } from "../formats/read_script.ts";

/** A file's name, with any folders, and its bytes. */
export interface ScriptFile {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
  /** For a stored file: what it was read as when it was uploaded. */
  format?: string;
  /** For a stored main file: the credits in which the catalog differs from it. */
  credits?: Partial<Credits>;
}

/**
 * Reads a main file and its axis files as one script. An unreadable extra axis only warns.
 * `formats` tells what each file was read as.
 */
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
  if (main.credits) script = withCredits(script, main.credits);
  return { ...reading, script, formats };
}

/** Reads axis files that have no main file. The script plays those axes, and has no stroke. */
export function readAxesAlone(files: readonly ScriptFile[]): Reading {
  const reading = readSiblings(files);
  const { actions, channels } = reading.script;
  const firstAxis = parseFileName(files[0].name).axis!;
  const script = {
    ...reading.script,
    actions: [],
    channels: { ...channels, [firstAxis]: { actions } },
  };
  return { ...reading, script };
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
