import type { Handlers } from "@/lib/host/types.ts";
import { parseOptions } from "@/lib/options/options.ts";
import {
  checkSettingNames,
  mergeTexts,
  RESTIM_OPTIONS,
  settingTexts,
} from "@/lib/restim/settings.ts";
import { downloadBatch } from "@/lib/server/download.ts";
import { postedConfig } from "@/lib/server/posted_config.ts";
import { filesOf, readForm } from "@/lib/server/read_form.ts";
import { conversionIn } from "@/lib/server/stored_script.ts";

export const handler: Handlers = {
  async POST(ctx) {
    const { url, state } = ctx;
    const form = await readForm(ctx);
    // A setting counts in the form as it does in the query.
    const query = new URLSearchParams([...form.fields, ...url.searchParams]);
    checkSettingNames(query, ["step", "from"]);
    const conversion = conversionIn(query);
    const config = await postedConfig(state, form);
    const settings = parseOptions(
      RESTIM_OPTIONS,
      Object.entries(mergeTexts(config?.texts, settingTexts(query))),
    );
    const result = await state.work.run("restim", {
      ...conversion,
      settings,
      files: filesOf(form),
    });
    return downloadBatch(result, config?.notes);
  },
};
