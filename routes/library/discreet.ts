import { newToken } from "@/lib/server/access/tokens.ts";
import type { Handlers } from "@/lib/server/host/types.ts";
import { setCookie } from "@/lib/server/http/cookies.ts";
import { readFields } from "@/lib/server/http/read_form.ts";
import { redirectBack } from "@/lib/server/library/pages/way_back.ts";

/** It is set for one browser, since one screen may be more public than another. */
export const handler: Handlers = {
  async POST(ctx) {
    const fields = await readFields(ctx);
    setCookie(ctx, "discreet", fields.get("on") === "true" ? newToken() : "", { path: "/library" });
    return redirectBack(ctx, fields);
  },
};
