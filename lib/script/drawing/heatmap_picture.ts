import { LIMITS } from "../model/limits.ts";
import type { Action } from "../model/types.ts";
import { choiceOption, numberOption, type Values } from "../options/options.ts";
import { computeHeatmap } from "./heatmap.ts";
import { heatmapPng } from "./heatmap_png.ts";
import { heatmapSvg } from "./heatmap_svg.ts";

const BACKGROUNDS = { none: undefined, dark: "#111215", light: "#ffffff" };
const pixels = { min: 1, unit: "px", whole: true };

export const PICTURE_OPTIONS = {
  width: numberOption({ ...pixels, label: "Width", max: LIMITS.imageWidth, default: 1200 }),
  height: numberOption({ ...pixels, label: "Height", max: LIMITS.imageHeight, default: 120 }),
  background: choiceOption({
    label: "Background",
    choices: { none: "Transparent", dark: "Dark", light: "Light" },
    default: "none",
  }),
};

export type Picture = Values<typeof PICTURE_OPTIONS> & {
  type: "png" | "svg";
  /** The time at the right edge. Default: the last action. */
  durationMs?: number;
};

/** The heatmap of `actions` as the bytes of a picture file. */
export function heatmapPicture(
  actions: readonly Action[],
  { width, height, background, type, durationMs }: Picture,
): Uint8Array<ArrayBuffer> {
  const heatmap = computeHeatmap(actions, width, height, {
    background: BACKGROUNDS[background],
    durationMs,
  });
  return type === "png" ? heatmapPng(heatmap) : new TextEncoder().encode(heatmapSvg(heatmap));
}
