import type { ScriptSet } from "../../script/files/pairing/pair_scripts.ts";
import {
  type DiskFile,
  factsOf,
  fileNameOf,
  type HandPair,
  type LibraryScript,
  locationOf,
  type ScriptSource,
  type StoredVideo,
  type Variant,
} from "./model.ts";
import type { PairedPaths } from "./worker/pair_paths.ts";

/** The scripts that a file is known to hold. Before it is read, only a funscript surely holds one. */
export function scriptsIn(source: ScriptSource): LibraryScript[] {
  const location = locationOf(source);
  if (!source.scripts) return /\.funscript$/i.test(location) ? [{ name: location, source }] : [];
  return source.scripts.map(({ entry }) => ({
    name: entry ? `${location}/${entry}` : location,
    source,
    entry,
  }));
}

/** A script's path below its root, as people see it. */
export function pathOf({ source, entry }: LibraryScript): string {
  return (entry ? `${source.path}/${entry}` : source.path).normalize();
}

export interface FilesToPair {
  videos: readonly StoredVideo[];
  scripts: readonly LibraryScript[];
  subtitles: readonly DiskFile[];
}

/** What the pairing rule made of the library at one moment. */
export class Pairings {
  /** The scripts that the rule gives to no video. */
  readonly unpaired: readonly Variant[];
  readonly unreadable: readonly LibraryScript[];
  readonly #byVideo = new Map<string, Variant[]>();
  readonly #subtitles = new Map<string, DiskFile[]>();
  #all?: Variant[];
  #lookups?: Record<"byLocation" | "byHash", Map<string | undefined, Variant>>;

  constructor({ videos, scripts, subtitles }: FilesToPair, paired: PairedPaths) {
    const isPlayable = ({ kind, files }: ScriptSet<number>): boolean =>
      kind !== "restim" && !factsOf(scripts[files[0]])?.problem;
    const variantsOf = (sets: ScriptSet<number>[]): Variant[] =>
      sets.filter(isPlayable).map(({ kind, files: places }) => {
        const files = places.map((place) => scripts[place]);
        return { kind, files, name: fileNameOf(files[0].name).normalize() };
      });
    for (const [i, { id }] of videos.entries()) {
      this.#byVideo.set(id, withDistinctNames(variantsOf(paired.sets[i])));
      const own = paired.subtitles[i].map((place) => subtitles[place]);
      if (own.length) this.#subtitles.set(id, own);
    }
    this.unpaired = variantsOf(paired.unpaired);
    this.unreadable = scripts.filter((script) => factsOf(script)?.problem);
  }

  /** Every script that can be played, once each. */
  get all(): readonly Variant[] {
    if (this.#all) return this.#all;
    const everyUse = [...this.#byVideo.values(), this.unpaired].flat();
    this.#all = [...new Map(everyUse.map((variant) => [variant.files[0], variant])).values()];
    return this.#all;
  }

  /** The default first. */
  of({ id }: StoredVideo): readonly Variant[] {
    return this.#byVideo.get(id) ?? [];
  }

  subtitlesOf({ id }: StoredVideo): readonly DiskFile[] {
    return this.#subtitles.get(id) ?? [];
  }

  /** The script with that content, wherever it is now; or else the one in its place. */
  findPaired({ hash, location }: HandPair): Variant | undefined {
    const inPlace = this.findByLocation(location);
    if (inPlace && hashOf(inPlace) === hash) return inPlace;
    return this.#lookUp().byHash.get(hash) ?? inPlace;
  }

  /** The script whose main file has this absolute path. */
  findByLocation(location: string): Variant | undefined {
    return this.#lookUp().byLocation.get(location);
  }

  #lookUp(): Record<"byLocation" | "byHash", Map<string | undefined, Variant>> {
    if (this.#lookups) return this.#lookups;
    const { all } = this;
    this.#lookups = {
      byLocation: new Map(all.map((variant) => [variant.files[0].name, variant])),
      byHash: new Map(all.map((variant) => [hashOf(variant), variant])),
    };
    return this.#lookups;
  }
}

export const NO_PAIRINGS: Pairings = new Pairings(
  { videos: [], scripts: [], subtitles: [] },
  { sets: [], subtitles: [], unpaired: [] },
);

/** Of the main file's bytes. Undefined until it has been read. */
export function hashOf({ files }: Variant): string | undefined {
  return factsOf(files[0])?.hash;
}

/** Where several have one name, all but the first go by their paths. */
export function withDistinctNames(variants: Variant[]): Variant[] {
  if (variants.length < 2) return variants;
  const taken = new Set<string>();
  return variants.map((variant) => {
    const [main] = variant.files;
    const name = [variant.name, pathOf(main)].find((name) => !taken.has(name)) ?? main.name;
    taken.add(name);
    return name === variant.name ? variant : { ...variant, name };
  });
}
