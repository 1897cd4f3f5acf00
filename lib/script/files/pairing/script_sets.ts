import { groupBy } from "../../model/group_by.ts";
import { type FoldedPath, foldPath, type Named, type Role, roleOf } from "./names.ts";

/** A script file with what its name says, and the files beside it that belong to it. */
export interface ScriptEntry<F> extends FoldedPath, Role {
  file: F;
  /** The axis files of a main file. */
  axes: ScriptEntry<F>[];
}

/** A file that is not read, because another one says the same better. */
export interface PassedOver<F> {
  file: F;
  reason: "restim" | "beat list";
}

export interface JoinOptions<F> {
  /** Whether a file came along in a folder or a zip. By default, those with a folder in their name. */
  cameAlong?(file: F): boolean;
  /** Restim suffixes that join their main file as an axis does, and are not passed over. */
  companions?: readonly string[];
}

const BEAT_LIST_EXTENSIONS = ["txt", "beats"];

/**
 * The first half of pairing, which looks only within each folder: axis files join their main file,
 * and its restim files and beat list are passed over. Gives all other files, in their order.
 */
export function joinSiblings<F extends Named>(
  files: readonly F[],
  isVideoName: (stem: string) => boolean,
  { cameAlong = ({ name }) => name.includes("/"), companions = [] }: JoinOptions<F>,
): { entries: ScriptEntry<F>[]; passedOver: PassedOver<F>[] } {
  const all = files.map(entryOf);
  const axisBases = new Set<string>();
  for (const { kind, base, stem } of all) {
    if (kind === "axis" && !isVideoName(stem)) axisBases.add(base);
  }
  for (const entry of all) {
    // `Morning.Warm.Up` is not the `up` axis of `Morning.Warm` when it is known as a whole name.
    if (entry.base !== entry.stem && (isVideoName(entry.stem) || axisBases.has(entry.stem))) {
      entry.kind = "stroke";
      entry.base = entry.stem;
    }
  }

  const mainsByName = groupBy(all.filter(({ kind }) => kind === "stroke"), placeOf);
  const entries: ScriptEntry<F>[] = [];
  const passedOver: PassedOver<F>[] = [];
  for (const entry of all) {
    const { file, kind, extension } = entry;
    const mains = mainsByName.get(placeOf(entry));
    if (!mains) entries.push(entry);
    else if (kind === "stroke") {
      const isTwin = BEAT_LIST_EXTENSIONS.includes(extension) && cameAlong(file) &&
        mains.some((main) => main.extension === "funscript");
      if (isTwin) passedOver.push({ file, reason: "beat list" });
      else entries.push(entry);
    } else if (kind === "restim" && !companions.includes(entry.suffix)) {
      passedOver.push({ file, reason: "restim" });
    } else {
      const main = mains.find((main) => main.extension === extension) ?? mains[0];
      main.axes.push(entry);
    }
  }
  return { entries, passedOver };
}

function entryOf<F extends Named>(file: F): ScriptEntry<F> {
  const { folder, stem, extension } = foldPath(file.name);
  const { kind, base, suffix } = roleOf(stem);
  return { file, folder, stem, extension, kind, base, suffix, axes: [] };
}

/** The same for files that lie in one folder and have one name but for their suffixes. */
export function placeOf({ folder, base }: ScriptEntry<unknown>): string {
  return folder + base;
}
