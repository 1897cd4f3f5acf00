import { parseFileName } from "../script/files/file_name.ts";
import { WRITABLE_FORMATS, writableFormat } from "../script/formats/formats.ts";
import { writeFile } from "../script/files/write_file.ts";
import { deriveScript } from "../script/convert/convert_files.ts";
import { STEPS } from "../script/steps/steps.ts";
import { aligned, type Command, type Given } from "./command.ts";
import { eachInput, INPUT_HELP } from "./inputs.ts";
import { OUTPUT_FLAGS, Outputs } from "./outputs.ts";
import { READING_FLAGS, readingSettings } from "./reading_flags.ts";
import { say } from "./terminal.ts";

export const convert: Command = {
  name: "convert",
  summary: "Run scripts through steps, and write them in any format",
  operands: "FILE...",
  flags: {
    ...READING_FLAGS,
    format: {
      value: "NAME",
      help: "The format to write. Default: by --output's ending, or funscript",
    },
    ...OUTPUT_FLAGS,
  },
  moreHelp: () => [
    INPUT_HELP,
    "\nFormats:",
    ...aligned(WRITABLE_FORMATS.map(({ name, label, holds }) => [name, `${label}. ${holds}`])),
    "\nSteps, written NAME or NAME:OPTION=VALUE,OPTION=VALUE, with their defaults:",
    ...STEPS.flatMap(({ name, summary, options }) => [
      `\n  ${name}: ${summary}`,
      ...aligned(
        Object.entries(options).map((
          [key, o],
        ) => [`${key}=${o.default}`, `${o.label}: ${o.expects}`]),
        "    ",
      ),
    ]),
  ],
  run(operands, given) {
    const settings = readingSettings(given, given.get("format") ?? formatByEnding(given));
    const format = writableFormat(settings.format);
    const outputs = new Outputs(given);
    return eachInput(operands, async (input) => {
      const { script, warnings } = deriveScript({ ...settings, files: input.files });
      const [{ name }] = input.files;
      for (const note of [...warnings, ...format.loses(script)]) say(`${name}: ${note}`);
      await outputs.write(input, [writeFile(script, format, name)]);
    }, { skipsResults: true });
  },
};

function formatByEnding(given: Given): string | undefined {
  const { extension } = parseFileName(given.get("output") ?? "");
  return WRITABLE_FORMATS.find((format) =>
    (format.filePerAxis ? "zip" : format.extensions[0]) === extension
  )?.name;
}
