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
} from "./playback/clock/clock_offset.ts";
export { getColor } from "./script/drawing/get_color.ts";
export type { HeatmapOptions } from "./script/drawing/heatmap.ts";
export { type ActionsOptions, renderActions } from "./script/drawing/render_actions.ts";
export { renderHeatmap } from "./script/drawing/render_heatmap.ts";
export { convertFunscriptToCsv } from "./script/formats/convert_funscript_to_csv.ts";
export { getFunscriptFromString, type Reading, readScript } from "./script/formats/read_script.ts";
export { addFunscriptMetadata } from "./script/model/add_funscript_metadata.ts";
export { InputError } from "./script/model/input_error.ts";
export { getIntensity } from "./script/model/speed.ts";
export type { Action, Funscript, FunscriptMetadata } from "./script/model/types.ts";
export * as FunConverter from "./script/drop_in/fun_converter.ts";
export * as FunHalver from "./script/drop_in/fun_halver.ts";
export * as FunMapper from "./script/drop_in/fun_mapper.ts";
export * as FunTweaker from "./script/drop_in/fun_tweaker.ts";
export { getHalfSpeedScript, type HalfSpeedOptions } from "./script/steps/get_half_speed_script.ts";
