import { groupBy } from "../../model/group_by.ts";
import { foldPath, type Named, variantBases } from "./names.ts";
import { nearness, SAME_FOLDER } from "./nearest_folder.ts";
import {
  type JoinOptions,
  joinSiblings,
  type PassedOver,
  placeOf,
  type ScriptEntry,
} from "./script_sets.ts";
import { VideoIndex, type VideoPlace } from "./video_index.ts";

/** The files that are read together as one script. */
export interface ScriptSet<F> {
  /**
   * `stroke` is a main file and then its axis files. `axes` is axis files alone, which leave the
   * stroke still. `restim` is one restim signal, which plays only when the user picks it.
   */
  kind: "stroke" | "axes" | "restim";
  files: F[];
}

export interface Pairing<V, F> {
  /** Every video in the order given, with its scripts. The default script comes first. */
  pairs: { video: V; scripts: ScriptSet<F>[] }[];
  /** The scripts that belong to no video for certain. */
  unpaired: ScriptSet<F>[];
  passedOver: PassedOver<F>[];
}

export interface PairOptions<F> extends JoinOptions<F> {
  /** The paths of videos that take no script, but whose names tell a title from an axis suffix. */
  otherVideos?: readonly Named[];
  /** The user chose all these files at once. A single video then takes scripts of any name. */
  chosenTogether?: boolean;
}

/**
 * The one pairing rule, as docs/pairing.md gives it. It looks at paths alone, and its time grows in
 * step with their number. A file from a zip has the zip as a folder: `clips/a.zip/a.funscript`.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * const scripts = [{ name: "clip (slow).funscript" }, { name: "clip.vib.funscript" }];
 * const { pairs } = pairScripts([{ name: "Clip.mp4" }], scripts);
 * assert.deepEqual(pairs[0].scripts, [{ kind: "stroke", files: scripts }]);
 * ```
 */
export function pairScripts<V extends Named, F extends Named>(
  videos: readonly V[],
  scripts: readonly F[],
  options: PairOptions<F> = {},
): Pairing<V, F> {
  const index = new VideoIndex(videos);
  const otherNames = new Set(options.otherVideos?.map(({ name }) => foldPath(name).stem));
  const isVideoName = (stem: string): boolean => index.hasName(stem) || otherNames.has(stem);
  const { entries, passedOver } = joinSiblings(scripts, isVideoName, options);

  const placeFor = videoFinder(index, entries);
  const takesAll = !!options.chosenTogether && videos.length === 1 && !index.places[0].folder &&
    !entries.some((entry) => entry.kind === "stroke" && placeFor(entry));
  const isTaken = (entry: ScriptEntry<F>): boolean =>
    takesAll && entry.kind !== "restim" && !homeOf(entry.folder).home;
  const entriesByPlace = groupBy(
    entries,
    (entry) => isTaken(entry) ? index.places[0] : placeFor(entry),
  );
  const loose = entriesByPlace.get(undefined) ?? [];

  const setsByPlace = new Map<VideoPlace, ScriptSet<F>[]>();
  for (const [place, own] of entriesByPlace) {
    if (!place) continue;
    const mains = nearestMains(place, own.filter(({ kind }) => kind === "stroke"), loose);
    setsByPlace.set(place, setsOfVideo(mains, own.filter(({ kind }) => kind === "axis")));
    for (const entry of own) {
      if (entry.kind !== "restim") continue;
      if (mains.length) passedOver.push({ file: entry.file, reason: "restim" });
      else loose.push(entry);
    }
  }
  return {
    pairs: videos.map((video, i) => ({ video, scripts: setsByPlace.get(index.places[i]) ?? [] })),
    unpaired: setsWithoutVideo(loose),
    passedOver,
  };
}

/** The folder that a script lies in, or that its zip lies in; and the name of that zip. */
function homeOf(folder: string): { home: string; zip?: string } {
  const zipEnd = folder.indexOf(".zip/");
  if (zipEnd < 0) return { home: folder };
  const zipStart = folder.lastIndexOf("/", zipEnd) + 1;
  return { home: folder.slice(0, zipStart), zip: folder.slice(zipStart, zipEnd) };
}

/** Gives a function that finds an entry's video. The only script in a zip also goes by the zip's name. */
function videoFinder<F>(
  index: VideoIndex,
  entries: readonly ScriptEntry<F>[],
): (entry: ScriptEntry<F>) => VideoPlace | undefined {
  const zipPathOf = ({ folder }: ScriptEntry<F>): string =>
    folder.slice(0, folder.indexOf(".zip/"));
  const entriesByZip = groupBy(entries.filter(({ folder }) => homeOf(folder).zip), zipPathOf);
  return (entry) => {
    const { home, zip } = homeOf(entry.folder);
    const place = index.find(entry.base, home);
    if (place || !zip || entriesByZip.get(zipPathOf(entry))!.length > 1) return place;
    return index.find(zip, home);
  };
}

/**
 * Orders a video's main files, the default first. Of those with one name only the nearest folder's
 * stay, and none when two folders are equally near. The others are added to `loose`.
 */
function nearestMains<F>(
  place: VideoPlace,
  mains: ScriptEntry<F>[],
  loose: ScriptEntry<F>[],
): ScriptEntry<F>[] {
  if (mains.length < 2) return mains;
  const nearnessOf = (main: ScriptEntry<F>): number =>
    nearness(place.folder, homeOf(main.folder).home);
  const kept: ScriptEntry<F>[] = [];
  for (const namesakes of groupBy(mains, ({ base }) => base).values()) {
    const best = namesakes.reduce((most, main) => Math.max(most, nearnessOf(main)), 0);
    const nearest = new Set(namesakes.filter((main) => nearnessOf(main) === best));
    const isInDoubt = new Set([...nearest].map(({ folder }) => homeOf(folder).home)).size > 1;
    for (const main of namesakes) (nearest.has(main) && !isInDoubt ? kept : loose).push(main);
  }
  const rankOf = (main: ScriptEntry<F>): number[] => [
    Number(nearnessOf(main) !== SAME_FOLDER),
    Number(main.base !== place.stem),
    Number(main.extension !== "funscript"),
    Number(main.stem !== main.base),
    Number(main.folder !== place.folder),
  ];
  return kept.sort((a, b) => {
    const ranksOfB = rankOf(b);
    const difference = rankOf(a).map((rank, i) => rank - ranksOfB[i]).find(Boolean);
    return difference ?? (a.stem < b.stem ? -1 : 1);
  });
}

/** Axis files without a main file join the variant of their name, or else every variant. */
function setsOfVideo<F>(mains: ScriptEntry<F>[], axes: ScriptEntry<F>[]): ScriptSet<F>[] {
  if (!mains.length) return axisSets(axes);
  const isShared = ({ base }: ScriptEntry<F>): boolean => !mains.some((main) => main.base === base);
  return mains.map((main) =>
    strokeSet(main, axes.filter((axis) => axis.base === main.base || isShared(axis)))
  );
}

/**
 * Without a video, axis files join the variants of their name in their folder. A dot alone does not
 * make a variant here, or `Turn.Left` would become an axis of `Turn.Right`.
 */
function setsWithoutVideo<F>(entries: ScriptEntry<F>[]): ScriptSet<F>[] {
  const axes = entries.filter(({ kind }) => kind === "axis");
  const axesByPlace = groupBy(axes, placeOf);
  const joined = new Set<ScriptEntry<F>>();
  const sets = entries.filter(({ kind }) => kind !== "axis").map((entry): ScriptSet<F> => {
    if (entry.kind === "restim") return { kind: "restim", files: [entry.file] };
    const shared = variantBases(entry.base)
      .filter((base) => entry.base[base.length] !== ".")
      .flatMap((base) => axesByPlace.get(entry.folder + base) ?? []);
    for (const axis of shared) joined.add(axis);
    return strokeSet(entry, shared);
  });
  return [...sets, ...axisSets(axes.filter((axis) => !joined.has(axis)))];
}

/** A main file with its own axes, and with those of `shared` that it lacks. */
function strokeSet<F>(main: ScriptEntry<F>, shared: ScriptEntry<F>[]): ScriptSet<F> {
  const lacking = shared.filter(({ suffix }) => !main.axes.some((own) => own.suffix === suffix));
  return { kind: "stroke", files: [main, ...main.axes, ...lacking].map(({ file }) => file) };
}

function axisSets<F>(axes: ScriptEntry<F>[]): ScriptSet<F>[] {
  return [...groupBy(axes, placeOf).values()]
    .map((siblings) => ({ kind: "axes", files: siblings.map(({ file }) => file) }));
}
