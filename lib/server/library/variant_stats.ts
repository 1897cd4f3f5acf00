import { parseFileName } from "../../script/files/file_name.ts";
import type { Stats } from "../../script/model/stats.ts";
import { factsOf, type Variant } from "./model.ts";

/** The figures of a variant's main file. Undefined until it has been read. */
export function statsOf(variant: Variant | undefined): Stats | undefined {
  return variant && factsOf(variant.files[0])?.stats;
}

/** The average speed of the stroke, in units a second. Axis files alone have none. */
export function speedOf(variant: Variant | undefined): number | undefined {
  return variant?.kind === "stroke" ? statsOf(variant)?.averageSpeed : undefined;
}

/** The axes besides the stroke: those in the main file, and those in files of their own. */
export function axesOf(variant: Variant): string[] {
  const axisFiles = variant.files.slice(variant.kind === "stroke" ? 1 : 0);
  const own = statsOf(variant)?.axes ?? [];
  if (!axisFiles.length) return own;
  const readable = axisFiles.filter((file) => !factsOf(file)?.problem);
  return [...new Set([...own, ...readable.flatMap(({ name }) => parseFileName(name).axis ?? [])])];
}
