/**
 * Scriptdeck's library: read, measure, convert and draw funscripts, in Deno or a browser.
 *
 * @module
 */
export {
  type ClockEstimate,
  type ClockSample,
  estimateClockOffset,
  meanClockOffset,
} from "./devices/handy/clock_offset.ts";
export { getColor } from "./drawing/get_color.ts";
export type { HeatmapOptions } from "./drawing/heatmap.ts";
export { type ActionsOptions, renderActions } from "./drawing/render_actions.ts";
export { renderHeatmap } from "./drawing/render_heatmap.ts";
export { convertFunscriptToCsv } from "./formats/convert_funscript_to_csv.ts";
export { getFunscriptFromString, type Reading, readScript } from "./formats/read_script.ts";
export { addFunscriptMetadata } from "./funscript/add_funscript_metadata.ts";
export { InputError } from "./funscript/input_error.ts";
export { getIntensity } from "./funscript/speed.ts";
export type { Action, Funscript, FunscriptMetadata } from "./funscript/types.ts";
export * as FunConverter from "./drop_in/fun_converter.ts";
export * as FunHalver from "./drop_in/fun_halver.ts";
export * as FunMapper from "./drop_in/fun_mapper.ts";
export * as FunTweaker from "./drop_in/fun_tweaker.ts";
export { getHalfSpeedScript, type HalfSpeedOptions } from "./steps/get_half_speed_script.ts";
