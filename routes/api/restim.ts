import type { Handlers } from "@/lib/host/types.ts";
import { parseOptions } from "@/lib/options/options.ts";
import { RESTIM_OPTIONS, settingTexts } from "@/lib/restim/settings.ts";
import { downloadBatch } from "@/lib/server/download.ts";
import { postedConfig } from "@/lib/server/posted_config.ts";
import { filesOf, readForm } from "@/lib/server/read_form.ts";
import { conversionIn } from "@/lib/server/stored_script.ts";

export const handler: Handlers = {
  async POST({ req, url: { searchParams: query }, state }) {
    const conversion = conversionIn(query);
    // A misspelt limit must not be passed over in silence.
    parseOptions(
      RESTIM_OPTIONS,
      [...query].filter(([name, text]) => text && name !== "step" && name !== "from"),
    );
    const form = await readForm(req);
    const config = await postedConfig(state, form);
    const settings = parseOptions(
      RESTIM_OPTIONS,
      Object.entries({ ...config?.texts, ...settingTexts(query) }),
    );
    const result = await state.work.run("restim", {
      ...conversion,
      settings,
      files: await filesOf(form),
    });
    return downloadBatch(result, config?.notes);
  },
};
