/** Halving, as funscript-utils groups it. @module */
export {
  getHalfSpeedGroup,
  getHalfSpeedScript,
  type HalfSpeedOptions as Options,
} from "../steps/get_half_speed_script.ts";
