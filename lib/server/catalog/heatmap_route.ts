import { type Picture, PICTURE_OPTIONS } from "../../script/drawing/heatmap_picture.ts";
import type { Handlers } from "../host/types.ts";
import { pickOptions } from "../../script/options/options.ts";
import { readParameters } from "../http/read_parameters.ts";
import { requestedConversion, requestedRevision } from "./stored_script.ts";

const MEDIA_TYPES = { png: "image/png", svg: "image/svg+xml" };
const PARAMETERS = {
  single: [...Object.keys(PICTURE_OPTIONS), "from", "revision"],
  lists: ["step"],
};

/** The handlers of a route that serves a stored script's heatmap in one picture format. */
export function heatmapRoute(type: Picture["type"]): Handlers {
  return {
    async GET(ctx) {
      const { fields } = await readParameters(ctx, PARAMETERS);
      const picture = { ...pickOptions(PICTURE_OPTIONS, fields), type };
      const entry = await requestedRevision(ctx, fields);
      const conversion = requestedConversion(ctx, entry, fields);
      // Without a pinned revision, a browser has to ask whether its copy is still the newest.
      const headers = {
        "Cache-Control": fields.get("revision") ? "private, max-age=3600" : "private, no-cache",
        ETag: `W/"${entry.revision}"`,
      };
      if (ctx.req.headers.get("If-None-Match") === headers.ETag) {
        return new Response(null, { status: 304, headers });
      }
      return new Response(await ctx.state.work.run("heatmap", { ...conversion, picture }), {
        headers: { ...headers, "Content-Type": MEDIA_TYPES[type] },
      });
    },
  };
}
