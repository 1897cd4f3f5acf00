import { type Picture, PICTURE_OPTIONS } from "../../script/drawing/heatmap_picture.ts";
import type { Handlers } from "../host/types.ts";
import { pickOptions } from "../../script/options/options.ts";
import { readParameters } from "../http/read_parameters.ts";
import { requestedConversion, requestedEntry } from "./stored_script.ts";

const MEDIA_TYPES = { png: "image/png", svg: "image/svg+xml" };
const PARAMETERS = { single: [...Object.keys(PICTURE_OPTIONS), "from"], lists: ["step"] };

/** The handlers of a route that serves a stored script's heatmap in one picture format. */
export function heatmapRoute(type: Picture["type"]): Handlers {
  return {
    async GET(ctx) {
      const { fields } = await readParameters(ctx, PARAMETERS);
      const picture = { ...pickOptions(PICTURE_OPTIONS, fields), type };
      const conversion = requestedConversion(ctx, await requestedEntry(ctx), fields);
      return new Response(await ctx.state.work.run("heatmap", { ...conversion, picture }), {
        headers: { "Content-Type": MEDIA_TYPES[type], "Cache-Control": "private, max-age=3600" },
      });
    },
  };
}
