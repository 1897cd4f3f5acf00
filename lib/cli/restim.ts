import { stemOf } from "../script/files/file_name.ts";
import { zipFile } from "../script/files/write_file.ts";
import { ZipWriter } from "../script/files/zip.ts";
import { restimSet } from "../script/convert/restim_files.ts";
import { parseOptions } from "../script/options/options.ts";
import { importConfig } from "../script/restim/import_config.ts";
import { OUTPUTS } from "../script/restim/outputs.ts";
import {
  checkSettings,
  mergeTexts,
  RESTIM_OPTIONS,
  settingTexts,
} from "../script/restim/settings.ts";
import { type Command, flagsFor } from "./command.ts";
import { eachInput, INPUT_HELP } from "./inputs.ts";
import { OUTPUT_FLAGS, Outputs } from "./outputs.ts";
import { READING_FLAGS, readingSettings } from "./reading_flags.ts";
import { say } from "./terminal.ts";
import { readNamedFile } from "./read_file.ts";

const SETTING_FLAGS = flagsFor(RESTIM_OPTIONS);

export const restim: Command = {
  name: "restim",
  summary: "Make the position and signal files that restim plays",
  operands: "FILE...",
  flags: {
    ...OUTPUT_FLAGS,
    output: {
      ...OUTPUT_FLAGS.output,
      help: "A folder, a .zip, or - for a zip. Default: beside the input",
    },
    config: { value: "FILE", help: "Start from the config.json of funscript-tools" },
    ...READING_FLAGS,
    ...SETTING_FLAGS,
    outputs: { ...SETTING_FLAGS.outputs, multiple: true },
  },
  moreHelp: () => [INPUT_HELP, "NAME.speed.funscript is used when it lies beside NAME.funscript."],
  async run(operands, given) {
    const conversion = readingSettings(given);
    const config = given.has("config")
      ? importConfig(await readNamedFile(given.get("config")!))
      : undefined;
    config?.notes.forEach(say);
    const settings = parseOptions(
      RESTIM_OPTIONS,
      Object.entries(mergeTexts(config?.texts, settingTexts(given))),
    );
    checkSettings(settings);

    const outputs = new Outputs(given, /\.zip$/i);
    return eachInput(operands, async (input) => {
      const [{ name }] = input.files;
      const notes: string[] = [];
      const files = [...restimSet({ ...conversion, settings, files: input.files }, notes)];
      for (const note of notes) say(`${name}: ${note}`);
      if (!outputs.takesOneFile(input)) return await outputs.write(input, files);
      const zip = new ZipWriter();
      for (const file of files) zip.add(file);
      await outputs.write(input, [zipFile(stemOf(name), zip)]);
    }, { companions: OUTPUTS, fetches: "speed" });
  },
};
