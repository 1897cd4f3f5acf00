import { CHECK_OPTIONS, checkSettingsIn } from "../script/checks/check_options.ts";
import { checkOf } from "../script/checks/checks.ts";
import { countFindings, summarizeFindings } from "../script/checks/count_findings.ts";
import { findFaults, type Finding } from "../script/checks/find_faults.ts";
import { deriveScript } from "../script/convert/convert_files.ts";
import { formatDuration } from "../script/model/timestamp.ts";
import { aligned, type Command, flagsFor } from "./command.ts";
import { eachInput, INPUT_HELP } from "./inputs.ts";
import { READING_FLAGS, readingSettings } from "./reading_flags.ts";
import { hideProgress, printableLine } from "./terminal.ts";

export const check: Command = {
  name: "check",
  summary: "Find passages that are too fast, and other faults",
  operands: "FILE...",
  flags: {
    json: { help: "Print one line of JSON for each script" },
    ...flagsFor(CHECK_OPTIONS),
    ...READING_FLAGS,
  },
  moreHelp: () => [INPUT_HELP],
  run(operands, given) {
    const reading = readingSettings(given);
    const settings = checkSettingsIn(given);
    return eachInput(operands, ({ files }) => {
      const { script, warnings } = deriveScript({ ...reading, files });
      const file = files[0].name;
      const findings = findFaults(script.actions, settings);
      hideProgress();
      if (given.has("json")) return console.log(JSON.stringify({ file, findings, warnings }));
      const heading = `${file}: ${summarizeFindings(countFindings(findings))}`;
      const repairs = warnings.map((warning) => ["Repair", warning] as const);
      const lines = [heading, ...aligned([...findings.map(rowOf), ...repairs])];
      console.log(lines.map(printableLine).join("\n"));
    });
  },
};

function rowOf(finding: Finding): [string, string] {
  const times = `${formatDuration(finding.startMs)}-${formatDuration(finding.endMs)}`;
  return [times, `${checkOf(finding).label}. ${finding.message}`];
}
