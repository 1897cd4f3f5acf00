import {
  type Described,
  describeEach,
  describeUpload,
  type Upload,
} from "../catalog/describe_upload.ts";
import { compareScripts, type Comparison } from "../catalog/compare_scripts.ts";
import { measureStored } from "../catalog/measure_script.ts";
import type { Labels } from "../catalog/entry.ts";
import type { CheckSettings } from "../../script/checks/check.ts";
import { countDefaultFindings, type FindingCounts } from "../../script/checks/count_findings.ts";
import { findFaults, type Finding } from "../../script/checks/find_faults.ts";
import { heatmapPicture, type Picture } from "../../script/drawing/heatmap_picture.ts";
import { writableFormat } from "../../script/formats/formats.ts";
import { onlyScript } from "../../script/files/gather_scripts.ts";
import { readSiblings, type ScriptFile } from "../../script/files/sibling_axes.ts";
import { type OutputFile, writeFile } from "../../script/files/write_file.ts";
import { getMarkers, type Markers } from "../../script/model/chapters.ts";
import { actionsToShow } from "../../script/model/liveliest_axis.ts";
import { samples } from "../../script/patterns/samples.ts";
import { getStats, type Stats, statsJson } from "../../script/model/stats.ts";
import type { BatchResult } from "../../script/convert/batch.ts";
import { type Conversion, convertFiles, deriveScript } from "../../script/convert/convert_files.ts";
import { type RestimConversion, restimFiles } from "../../script/convert/restim_files.ts";
import { generatePattern } from "../../script/patterns/generate_pattern.ts";
import { importConfig, type ImportedConfig } from "../../script/restim/import_config.ts";

type Files = Pick<Conversion, "files" | "from">;

type Inspection = {
  format: string;
  stats: Stats;
  warnings: string[];
  findings: Finding[];
};

/** Everything that the server does with a parsed script. It all runs off the request thread. */
export const SERVER_JOBS = {
  describe({ files, from, labels }: Files & { labels: Partial<Labels> }): Upload {
    const notes: string[] = [];
    const set = onlyScript(files, (note) => notes.push(note));
    return { ...describeUpload(set, labels, from), notes };
  },

  describeEach: ({ files, from, labels }: Files & { labels: Partial<Labels> }): Described[] =>
    describeEach(files, labels, from),

  describeSamples: (_input: object): Upload[] =>
    samples().map((script) => {
      const { title, tags = [] } = script.metadata ?? {};
      const file = writeFile(script, writableFormat("funscript"), `${title}.funscript`);
      return describeUpload([file], { tags: ["sample", ...tags] });
    }),

  measureStored: ({ stored }: { stored: ScriptFile[][] }): ReturnType<typeof measureStored>[] =>
    stored.map(measureStored),

  inspect({ files, from, settings }: Files & { settings: CheckSettings }): Inspection {
    const notes: string[] = [];
    const set = onlyScript(files, (note) => notes.push(note));
    const { script, format, warnings } = readSiblings(set, from);
    const findings = findFaults(script.actions, settings);
    return {
      format,
      stats: statsJson(getStats(script)),
      warnings: [...warnings, ...notes],
      findings,
    };
  },

  convert: (conversion: Conversion): BatchResult => convertFiles(conversion),

  download: (conversion: Conversion): OutputFile =>
    writeFile(
      deriveScript(conversion).script,
      writableFormat(conversion.format),
      conversion.files[0].name,
    ),

  summarize(conversion: Conversion): { stats: Stats; markers: Markers; findings: FindingCounts } {
    const { script } = deriveScript(conversion);
    return {
      stats: getStats(script),
      markers: getMarkers(script),
      findings: countDefaultFindings(script),
    };
  },

  heatmap: (conversion: Conversion & { picture: Picture }): Uint8Array<ArrayBuffer> =>
    heatmapPicture(actionsToShow(deriveScript(conversion).script), conversion.picture),

  /** The first `beforeCount` files are one version of a script, and the rest are another. */
  compare: ({ files, beforeCount }: Files & { beforeCount: number }): Comparison =>
    compareScripts(
      readSiblings(files.slice(0, beforeCount)).script,
      readSiblings(files.slice(beforeCount)).script,
    ),

  restim: (conversion: RestimConversion): BatchResult => restimFiles(conversion),

  importConfig: ({ files }: Files): ImportedConfig => importConfig(files[0]),

  generate: ({ steps, format }: Pick<Conversion, "steps" | "format">): OutputFile =>
    writeFile(generatePattern(steps), writableFormat(format), "pattern"),
};
