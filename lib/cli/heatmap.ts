import { heatmapPicture, PICTURE_OPTIONS } from "../script/drawing/heatmap_picture.ts";
import { stemOf } from "../script/files/file_name.ts";
import { deriveScript } from "../script/convert/convert_files.ts";
import { choiceOption, pickOptions } from "../script/options/options.ts";
import { type Command, flagsFor } from "./command.ts";
import { eachInput, INPUT_HELP } from "./inputs.ts";
import { OUTPUT_FLAGS, Outputs } from "./outputs.ts";
import { READING_FLAGS, readingSettings } from "./reading_flags.ts";

const OPTIONS = {
  format: choiceOption({
    label: "Picture format",
    choices: { png: "PNG", svg: "SVG" },
    default: "png",
  }),
  ...PICTURE_OPTIONS,
};

export const heatmap: Command = {
  name: "heatmap",
  summary: "Draw the heatmap of scripts as PNG or SVG",
  operands: "FILE...",
  flags: { ...flagsFor(OPTIONS), ...READING_FLAGS, ...OUTPUT_FLAGS },
  moreHelp: () => [INPUT_HELP],
  run(operands, given) {
    const settings = readingSettings(given);
    const byEnding = /\.svg$/i.test(given.get("output") ?? "") ? "svg" : "";
    const { format: type, ...size } = pickOptions(OPTIONS, [["format", byEnding], ...given]);
    const outputs = new Outputs(given);
    return eachInput(operands, (input) => {
      const { actions } = deriveScript({ ...settings, files: input.files }).script;
      const name = `${stemOf(input.files[0].name)}.${type}`;
      return outputs.write(input, [{ name, bytes: heatmapPicture(actions, { ...size, type }) }]);
    });
  },
};
