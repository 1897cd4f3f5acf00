import { getChapters } from "../script/model/chapters.ts";
import { getStats, statsJson } from "../script/model/stats.ts";
import { formatDuration } from "../script/model/timestamp.ts";
import { formatCount, formatShare } from "../script/model/wording.ts";
import { deriveScript } from "../script/convert/convert_files.ts";
import { aligned, type Command } from "./command.ts";
import { eachInput, INPUT_HELP } from "./inputs.ts";
import { READING_FLAGS, readingSettings } from "./reading_flags.ts";
import { hideProgress, printableLine } from "./terminal.ts";

export const info: Command = {
  name: "info",
  summary: "Show the format, statistics and repairs of scripts",
  operands: "FILE...",
  flags: { json: { help: "Print one line of JSON for each script" }, ...READING_FLAGS },
  moreHelp: () => [INPUT_HELP],
  run(operands, given) {
    const settings = readingSettings(given);
    return eachInput(operands, ({ files }) => {
      const { script, format, warnings } = deriveScript({ ...settings, files });
      const [file, stats] = [files[0].name, getStats(script)];
      hideProgress();
      if (given.has("json")) {
        return console.log(JSON.stringify({ file, format, stats: statsJson(stats), warnings }));
      }
      const rows: [string, string][] = [
        ["Title", script.metadata.title ?? ""],
        ["Format", format],
        ["Length", formatDuration(stats.durationMs)],
        ["Actions", formatCount(stats.actions)],
        ["Average speed", `${formatCount(stats.averageSpeed)} units/s`],
        ["In motion", `${formatShare(stats.movingShare ?? 0)} of the time`],
        ["Top speed", `${formatCount(stats.maxSpeed)} units/s`],
        ["Other axes", stats.axes.join(", ")],
        ["Chapters", String(getChapters(script).length || "")],
        ...warnings.map((warning): [string, string] => ["Repair", warning]),
      ];
      const lines = [file, ...aligned(rows.filter(([, text]) => text))];
      console.log(lines.map(printableLine).join("\n"));
    });
  },
};
