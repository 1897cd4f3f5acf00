import { axisName, MAIN_AXIS } from "../../model/axes.ts";
import { mediaTypeOf } from "../media_names.ts";

/** Anything that has a path, with `/` or `\` between its folders. */
export interface Named {
  name: string;
}

/** A path in the form in which pairing compares it: NFC, in lower case, with `/`. */
export interface FoldedPath {
  /** Empty, or ending in a slash. */
  folder: string;
  /** The file's name without its extension. */
  stem: string;
  extension: string;
}

/** What a script file's last suffix makes of it. */
export interface Role {
  kind: "stroke" | "axis" | "restim";
  /** The name without that suffix. */
  base: string;
  /** The usual name of the axis, or the restim signal. */
  suffix: string;
}

/** The signals that restim loads, and the other files that its converters leave beside them. */
const RESTIM_SUFFIX =
  /^(alpha|beta|gamma|volume|frequency|speed|ramp|accel|e[1-4]|pulse_\w+|vib[12]_\w+)(-prostate|-stereostim|-2)?(_inverted)?$/;

/** Where a label can start: at a dot, at ` - `, or at a bracket. */
const LABEL_START = /\.| - |(?<![\s_])[\s_]*[([{（【]/g;
/** A label that opens with brackets has no plain words after them. */
const WHOLE_LABEL = /^(?:[\s_]*[([{（【][^)\]}）】]*[)\]}）】])*(?:$|\..| - .)/;
/** A label such as `Part 2` names another video, whatever punctuation comes before it. */
const OTHER_PART = /(?<![a-z])(?:(?:part|pt|episode|ep|scene|vol|volume|cd|disc)[\s._]*\d|s\d+e\d)/;

export function foldPath(path: string): FoldedPath {
  const folded = path.normalize().toLowerCase().replaceAll("\\", "/");
  const nameStart = folded.lastIndexOf("/") + 1;
  const dot = folded.lastIndexOf(".");
  const stemEnd = dot > nameStart ? dot : folded.length;
  return {
    folder: folded.slice(0, nameStart),
    stem: folded.slice(nameStart, stemEnd),
    extension: folded.slice(stemEnd + 1),
  };
}

/** What the folded `stem` of a script says about it, when nothing else is known. */
export function roleOf(stem: string): Role {
  const dot = stem.lastIndexOf(".");
  if (dot <= 0) return { kind: "stroke", base: stem, suffix: MAIN_AXIS };
  const suffix = stem.slice(dot + 1);
  const base = withoutMediaExtension(stem.slice(0, dot));
  const axis = axisName(suffix);
  if (axis) return { kind: axis === MAIN_AXIS ? "stroke" : "axis", base, suffix: axis };
  if (RESTIM_SUFFIX.test(suffix)) return { kind: "restim", base, suffix };
  return { kind: "stroke", base: withoutMediaExtension(stem), suffix: MAIN_AXIS };
}

/** Some players name the script of `clip.mp4` as `clip.mp4.funscript`. */
function withoutMediaExtension(name: string): string {
  return mediaTypeOf(name) ? name.slice(0, name.lastIndexOf(".")) : name;
}

/**
 * The names that a folded `name` can be a variant of, the longest first.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * assert.deepEqual(variantBases("clip.v2 (slow)"), ["clip.v2", "clip"]);
 * assert.deepEqual(variantBases("clip 2"), []);
 * ```
 */
export function variantBases(name: string): string[] {
  const bases: string[] = [];
  for (const { index } of name.matchAll(LABEL_START)) {
    const label = name.slice(index);
    if (index > 0 && WHOLE_LABEL.test(label) && !OTHER_PART.test(label)) {
      bases.unshift(name.slice(0, index));
    }
  }
  return bases;
}
