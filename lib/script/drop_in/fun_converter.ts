/** Reading and writing, as funscript-utils groups them. @module */
export { convertFunscriptToCsv } from "../formats/convert_funscript_to_csv.ts";
export { getFunscriptFromString } from "../formats/read_script.ts";
export { addFunscriptMetadata } from "../model/add_funscript_metadata.ts";
export { getIntensity } from "../model/speed.ts";
