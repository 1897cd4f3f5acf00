import { InputError } from "@/lib/script/model/input_error.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { parseOptions } from "@/lib/script/options/options.ts";
import { mergeTexts, RESTIM_OPTIONS, settingTexts } from "@/lib/script/restim/settings.ts";
import { downloadBatch } from "@/lib/server/http/download.ts";
import { refuseMisspelt } from "@/lib/server/http/misspelt_names.ts";
import { postedConfig } from "@/lib/server/catalog/source_entry.ts";
import { filesOf } from "@/lib/server/http/read_form.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";
import { conversionIn } from "@/lib/server/catalog/stored_script.ts";

const SETTINGS = Object.keys(RESTIM_OPTIONS);
const PARAMETERS = {
  single: [...SETTINGS.filter((name) => name !== "outputs"), "from"],
  lists: ["outputs", "step"],
  files: ["file", "config"],
};

export const handler: Handlers = {
  async POST(ctx) {
    const { state } = ctx;
    const form = await readParameters(ctx, PARAMETERS);
    // Without the limit that `maxVolum` was meant to set, the files would play at full volume.
    refuseMisspelt(form.unknown, SETTINGS);
    if (form.unknown.includes("config")) {
      throw new InputError("invalid_parameter", "Send config as a file: curl -F config=@NAME.");
    }
    const conversion = conversionIn(form.fields);
    const config = await postedConfig(ctx, form);
    const settings = parseOptions(
      RESTIM_OPTIONS,
      Object.entries(mergeTexts(config?.texts, settingTexts(form.fields))),
    );
    const result = await state.work.run("restim", {
      ...conversion,
      settings,
      files: filesOf(form),
    });
    return downloadBatch(result, config?.notes);
  },
};
