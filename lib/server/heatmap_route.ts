import { computeHeatmap, type Heatmap } from "../drawing/heatmap.ts";
import { LIMITS } from "../funscript/limits.ts";
import type { Handlers } from "../host/types.ts";
import { choiceOption, numberOption, pickOptions } from "../steps/options.ts";
import { requestedEntry, requestedScript } from "./stored_script.ts";

const BACKGROUNDS = { none: undefined, dark: "#111215", light: "#ffffff" };

const pixels = { min: 1, unit: "px", whole: true };
const OPTIONS = {
  width: numberOption({ ...pixels, label: "Width", max: LIMITS.imageWidth, default: 1200 }),
  height: numberOption({ ...pixels, label: "Height", max: LIMITS.imageHeight, default: 120 }),
  background: choiceOption({
    label: "Background",
    choices: { none: "Transparent", dark: "Dark", light: "Light" },
    default: "none",
  }),
};

/** The handlers of a route that serves a stored script's heatmap in one picture format. */
export function heatmapRoute(mediaType: string, encode: (heatmap: Heatmap) => BodyInit): Handlers {
  return {
    async GET(ctx) {
      const { width, height, background } = pickOptions(OPTIONS, ctx.url.searchParams);
      const { actions } = await requestedScript(ctx, await requestedEntry(ctx));
      const heatmap = computeHeatmap(actions, width, height, {
        background: BACKGROUNDS[background],
      });
      return new Response(encode(heatmap), {
        headers: { "Content-Type": mediaType, "Cache-Control": "private, max-age=3600" },
      });
    },
  };
}
