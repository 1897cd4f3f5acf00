import { parseFileName, stemOf } from "../files/file_name.ts";
import { readSiblings, type ScriptFile } from "../files/sibling_axes.ts";
import type { OutputFile } from "../files/write_file.ts";
import { funscript } from "../formats/funscript.ts";
import { type Reading, readScript } from "../formats/read_script.ts";
import { measure } from "../model/add_funscript_metadata.ts";
import { InputError } from "../model/input_error.ts";
import type { Action, Funscript } from "../model/types.ts";

/**
 * The files of an edited script, laid out as the `sources` that it was read from: the main file
 * first, and then a file for each axis that had one. An axis file that was not edited keeps its
 * bytes, as does one that the reader left out. `name` names a script that has no sources.
 */
export function savedFiles(
  script: Funscript,
  sources: readonly ScriptFile[],
  name: string,
): OutputFile[] {
  const [main, ...siblings] = sources;
  const stem = stemOf(main?.name ?? name);
  const axes = Object.entries(script.channels ?? {}).filter(([, { actions }]) => actions.length);
  if (!siblings.length) {
    return [written(stem, { ...script, channels: Object.fromEntries(axes) })];
  }

  const own = readSiblings([main]).script;
  const opened = readSiblings(sources).script;
  const isInMain = ([axis]: [string, unknown]): boolean => axis in (own.channels ?? {});
  const mainFile = written(stem, {
    ...script,
    channels: Object.fromEntries(axes.filter(isInMain)),
    metadata: withoutBorrowed(script, own, opened),
  });
  const axisFiles = axes.filter((entry) => !isInMain(entry)).map(([axis, { actions }]) => {
    const source = siblings.find((file) => parseFileName(file.name).axis === axis);
    const old = source && readIfPossible(source);
    if (!source || !old) return written(`${stem}.${axis}`, { actions });
    const file = written(stemOf(source.name), { ...old.script, actions });
    const isUntouched = old.format === funscript.name && areEqual(old.script.actions, actions);
    return isUntouched ? { ...file, bytes: source.bytes } : file;
  });
  const neverOpened = siblings.filter((file) => {
    const axis = parseFileName(file.name).axis!;
    if (own.channels?.[axis]) return true;
    return !opened.channels?.[axis]?.actions.length && !script.channels?.[axis]?.actions.length;
  });
  return [mainFile, ...axisFiles, ...neverOpened.map(asItCame)];
}

function asItCame({ name, bytes }: ScriptFile): OutputFile {
  return { name: name.split("/").at(-1)!, mediaType: funscript.mediaType, bytes };
}

function written(stem: string, script: Funscript): OutputFile {
  const bytes = new TextEncoder().encode(funscript.write(measure(script)));
  return { name: `${stem}.funscript`, mediaType: funscript.mediaType, bytes };
}

/** Reading fills the main file's empty fields from its axis files. Unless edited, they go back. */
function withoutBorrowed(
  edited: Funscript,
  own: Funscript,
  opened: Funscript,
): Funscript["metadata"] {
  const changed = Object.entries(edited.metadata ?? {})
    .filter(([key, value]) => JSON.stringify(value) !== JSON.stringify(opened.metadata?.[key]));
  return { ...own.metadata, ...Object.fromEntries(changed) };
}

function readIfPossible(file: ScriptFile): Reading | undefined {
  try {
    return readScript(file.bytes, file);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

function areEqual(a: readonly Action[], b: readonly Action[]): boolean {
  return a.length === b.length && a.every(({ at, pos }, i) => at === b[i].at && pos === b[i].pos);
}
