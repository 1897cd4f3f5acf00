import { readChosenFile } from "../dom/chosen_files.ts";
import { writableFormat } from "../../script/formats/formats.ts";
import { type Gathered, gatherScripts } from "../../script/files/gather_scripts.ts";
import type { Named } from "../../script/files/pairing/names.ts";
import type { Reading } from "../../script/formats/read_script.ts";
import { readSiblings, type ScriptFile } from "../../script/files/sibling_axes.ts";
import { type OutputFile, writeFile } from "../../script/files/write_file.ts";
import { InputError } from "../../script/model/input_error.ts";
import { endOf, getStats, type Stats } from "../../script/model/stats.ts";
import type { Funscript } from "../../script/model/types.ts";
import type { BatchResult, Report } from "../../script/convert/batch.ts";
import { type Conversion, convertFiles } from "../../script/convert/convert_files.ts";
import { packActions } from "../../workers/packed_actions.ts";
import {
  chosenOutputs,
  openForRestim,
  type RestimConversion,
  restimFiles,
} from "../../script/convert/restim_files.ts";
import { envelopeOf } from "../../script/restim/envelope.ts";
import type { Output } from "../../script/restim/outputs.ts";
import type { OutputPoints } from "../../script/restim/output_points.ts";
import { applyRecipe, parseRecipe } from "../../script/steps/recipe.ts";

/** The files on the conversion. They reach the worker as handles, and it reads them. */
export interface Choice {
  /** Differs whenever the files do. */
  serial: number;
  files: readonly File[];
  /** The names of the videos that were chosen with them. */
  otherVideos: readonly Named[];
  /** For the files of a catalog script: what the catalog knows of each. */
  stored?: Omit<ScriptFile, "bytes">[];
  from?: string;
  /** Suffixes that, like an axis, tie a file to its main file. */
  companions?: readonly string[];
  /** Which of their scripts is on show. */
  index: number;
}

type Settings = Pick<Conversion, "steps" | "format">;
type ForRestim = Pick<RestimConversion, "steps" | "settings">;

type Packed = ReturnType<typeof packActions>;
type Outline = { actions: Packed; stats: Stats };
type Preview =
  & Record<"before" | "after", Outline>
  & Record<"axes" | "warnings" | "losses", string[]>;

interface RestimPreview extends Record<"alpha" | "beta", OutputPoints> {
  actions: Packed;
  strips: (readonly [Output, ReturnType<typeof envelopeOf>])[];
  notes: string[];
}

const STRIP_COLUMNS = 600;

// While someone types, only the steps change, so the files are not read again.
let gathered: { serial: number; scripts: Gathered[]; notes: string[] } | undefined;
let opened: { key: string; reading: Reading } | undefined;

function readAll({ files, stored }: Choice): Promise<ScriptFile[]> {
  return Promise.all(
    files.map(async (file, i) => ({ ...stored?.[i], ...await readChosenFile(file) })),
  );
}

async function inputOf(choice: Choice): Promise<Omit<Conversion, "steps">> {
  const { from, otherVideos } = choice;
  return { files: await readAll(choice), from, otherVideos };
}

async function scriptsOf(choice: Choice): Promise<Gathered[]> {
  if (gathered?.serial !== choice.serial) {
    const notes: string[] = [];
    const scripts = gatherScripts(await readAll(choice), (note) => notes.push(note), choice);
    gathered = { serial: choice.serial, scripts, notes };
  }
  return gathered.scripts;
}

async function filesOnShow(choice: Choice): Promise<ScriptFile[]> {
  const item = (await scriptsOf(choice))[choice.index];
  if (!item) throw new InputError("unknown_format", "Found no script among those files.");
  if (item.error) throw item.error;
  return item.files;
}

async function open(choice: Choice): Promise<Reading & { files: ScriptFile[] }> {
  const files = await filesOnShow(choice);
  const key = `${choice.serial} ${choice.index} ${choice.from}`;
  if (opened?.key !== key) opened = { key, reading: readSiblings(files, choice.from) };
  const warnings = [...opened.reading.warnings, ...gathered!.notes];
  return { ...opened.reading, warnings, files };
}

function outline(script: Funscript, axis: string): Outline {
  const actions = axis ? script.channels?.[axis]?.actions ?? [] : script.actions;
  return { actions: packActions(actions), stats: getStats({ actions }) };
}

/** What the conversion pages have their worker do. */
export const BROWSER_JOBS = {
  list: async (choice: Choice): Promise<string[]> =>
    (await scriptsOf(choice)).map(({ name }) => name),

  /** One axis before and after the steps; the main one unless `axis` names another. */
  async preview(
    { steps, format, axis, ...choice }: Choice & Settings & { axis: string },
  ): Promise<Preview> {
    const recipe = parseRecipe(steps);
    const { script, warnings } = await open(choice);
    const after = applyRecipe(script, recipe);
    const axes = Object.keys(after.channels ?? {});
    const shown = axes.includes(axis) ? axis : "";
    const losses = writableFormat(format).loses(after);
    return { before: outline(script, shown), after: outline(after, shown), axes, warnings, losses };
  },

  convert: async (
    { steps, format, variant, ...choice }: Choice & Settings & Pick<Conversion, "variant">,
    report: Report,
  ): Promise<BatchResult> =>
    convertFiles({ ...await inputOf(choice), steps, format, variant }, report),

  async restimPreview({ steps, settings, ...choice }: Choice & ForRestim): Promise<RestimPreview> {
    const notes: string[] = [];
    const files = await filesOnShow(choice);
    const { actions, make } = openForRestim({ files, from: choice.from, steps, settings }, notes);
    const strips = chosenOutputs(settings)
      .map((suffix) => [suffix, envelopeOf(make(suffix), endOf(actions), STRIP_COLUMNS)] as const);
    return {
      actions: packActions(actions),
      alpha: make("alpha"),
      beta: make("beta"),
      strips,
      notes,
    };
  },

  restim: async (
    { steps, settings, ...choice }: Choice & ForRestim,
    report: Report,
  ): Promise<BatchResult> =>
    restimFiles({ ...await inputOf(choice), steps, settings, withNotes: true }, report),

  /** The script on show after the steps, whole, for the catalog. */
  async derive({ steps, ...choice }: Choice & Settings): Promise<OutputFile> {
    const { script, files } = await open(choice);
    return writeFile(applyRecipe(script, parseRecipe(steps)), writableFormat(), files[0].name);
  },
};
