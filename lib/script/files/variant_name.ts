import { textOption } from "../options/options.ts";
import { parseFileName, stemOf } from "./file_name.ts";
import { type Named, variantBases } from "./pairing/names.ts";
import { pairScripts } from "./pairing/pair_scripts.ts";

/** Brackets would end the label, and some system refuses each of the others in a name. */
const UNFIT_CHARACTER = /[\p{Cc}()[\]{}（）【】\\/:*?"<>|]/u;

function isVariantLabel(label: string): boolean {
  if (UNFIT_CHARACTER.test(label)) return false;
  return variantBases(`clip (${label.toLowerCase()})`).includes("clip");
}

/** The label that makes a result a variant of its source. Empty keeps the source's name. */
export const VARIANT_OPTION = textOption({
  label: "Variant name",
  default: "",
  maxLength: 40,
  expects: 'a few words without brackets or \\ / : * ? " < > |, and no part number such as Part 2',
  isValid: isVariantLabel,
});

/**
 * The name of a script's main file with `label` in it, so that it pairs with the same video. The
 * suffix of a lone axis file or restim file stays last, or the result would drive the stroke.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * assert.equal(variantName([{ name: "clip.csv" }], "slow"), "clip (slow).csv");
 * assert.equal(variantName([{ name: "clip.roll.csv" }], "slow"), "clip (slow).roll.csv");
 * ```
 */
export function variantName(
  files: readonly Named[],
  label: string,
  otherVideos?: readonly Named[],
): string {
  const [{ name }] = files;
  if (!label.trim()) return name;
  const stem = stemOf(name);
  const extension = parseFileName(name).extension || "funscript";
  const [{ kind }] = pairScripts([], files, { otherVideos }).unpaired;
  const titleEnd = kind === "stroke" ? stem.length : stem.lastIndexOf(".");
  return `${stem.slice(0, titleEnd)} (${label.trim()})${stem.slice(titleEnd)}.${extension}`;
}
