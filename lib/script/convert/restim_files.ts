import { stemOf } from "../files/file_name.ts";
import { readScript } from "../formats/read_script.ts";
import type { ScriptFile } from "../files/sibling_axes.ts";
import type { OutputFile } from "../files/write_file.ts";
import { InputError, naming } from "../model/input_error.ts";
import type { Action } from "../model/types.ts";
import { outputMaker } from "../restim/make_outputs.ts";
import { type Output, OUTPUTS, suffixesIn } from "../restim/outputs.ts";
import type { RestimSettings } from "../restim/settings.ts";
import type { OutputPoints } from "../restim/output_points.ts";
import { writeOutput } from "../restim/write_output.ts";
import { parseRecipe } from "../steps/recipe.ts";
import { type BatchResult, type Report, runBatch } from "./batch.ts";
import { type Conversion, deriveScript } from "./convert_files.ts";

/** Files, the steps to apply first, and the settings for restim. */
export type RestimConversion = Conversion & { settings: RestimSettings; withNotes?: boolean };

/** The files that `settings` ask for, in their usual order. */
export function chosenOutputs({ outputs }: RestimSettings): Output[] {
  return OUTPUTS.filter((suffix) => suffixesIn(outputs).includes(suffix));
}

/** Reads one script and its speed file, if it has one. It adds what the user should know to `notes`. */
export function openForRestim(
  { files: [main, ...others], settings, ...conversion }: RestimConversion,
  notes: string[],
): { actions: Action[]; make(output: Output): OutputPoints; speedFile?: ScriptFile } {
  const isSpeed = ({ name }: ScriptFile): boolean => /\.speed$/i.test(stemOf(name));
  const speedFile = others.find(isSpeed);
  if (isSpeed(main)) refuse(main, "A speed file only works together with its script.");
  if (speedFile && parseRecipe(conversion.steps).length) {
    refuse(
      speedFile,
      "It was made for the script before the steps. Leave out the speed file or the steps.",
    );
  }
  const { script: { actions }, warnings } = deriveScript({ ...conversion, files: [main] });
  notes.push(...warnings);
  if (stemOf(main.name).includes(".")) {
    notes.push(
      `restim cannot match a name with a dot in it, as in "${
        stemOf(main.name)
      }". Rename the video and these files.`,
    );
  }

  const speed = speedFile && readScript(speedFile.bytes, { name: speedFile.name });
  if (speed) {
    notes.push(`Used the supplied speed file ${speedFile.name}, and computed none.`);
    notes.push(...speed.warnings.map((warning) => `${speedFile.name}: ${warning}`));
  }
  const make = naming(main.name, () => outputMaker(actions, settings, speed?.script.actions));
  return { actions, speedFile, make: (output) => naming(main.name, () => make(output)) };
}

function refuse({ name }: ScriptFile, cause: string): never {
  throw new InputError("invalid_parameter", `${name}: ${cause}`);
}

/** The restim files for one script. Every output is made first, so that a failure leaves no file. */
export function* restimSet(
  conversion: RestimConversion,
  notes: string[],
  report?: (share: number) => void,
): Generator<OutputFile> {
  const { make, speedFile } = openForRestim(conversion, notes);
  const origin = `Made by Scriptdeck, with ${
    speedFile ? "the supplied speed file" : "a computed speed"
  }.`;
  const stem = stemOf(conversion.files[0].name) || "script";
  const outputs = chosenOutputs(conversion.settings);
  for (const [i, points] of outputs.map(make).entries()) {
    report?.(i / outputs.length);
    const name = `${stem}.${outputs[i]}.funscript`;
    yield { name, mediaType: "application/prs.funscript+json", bytes: writeOutput(points, origin) };
  }
}

/** A zip of the restim files for every script among the files. */
export function restimFiles(conversion: RestimConversion, report?: Report): BatchResult {
  return runBatch(conversion.files, {
    zipStem: "restim",
    alwaysZip: true,
    withNotes: conversion.withNotes,
    companions: OUTPUTS,
    otherVideos: conversion.otherVideos,
    make: (files, notes, progress) => restimSet({ ...conversion, files }, notes, progress),
  }, report);
}
