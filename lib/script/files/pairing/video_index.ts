import { groupBy } from "../../model/group_by.ts";
import { foldPath, type Named, variantBases } from "./names.ts";
import { nearestFolderFinder } from "./nearest_folder.ts";

/** The videos in one folder that share a name, such as `clip.mp4` and `clip.mkv`. */
export interface VideoPlace {
  folder: string;
  stem: string;
}

/** Finds the video that a script's name and folder point to. */
export class VideoIndex {
  /** The place of each video, in the order given. */
  readonly places: readonly VideoPlace[];
  readonly #byPath = new Map<string, VideoPlace>();
  readonly #byStem: Map<string, VideoPlace[]>;
  readonly #finders = new Map<string, (folder: string) => string | undefined>();

  constructor(videos: readonly Named[]) {
    this.places = videos.map(({ name }) => {
      const { folder, stem } = foldPath(name);
      const path = folder + stem;
      const place = this.#byPath.get(path) ?? { folder, stem };
      this.#byPath.set(path, place);
      return place;
    });
    this.#byStem = groupBy(this.#byPath.values(), ({ stem }) => stem);
  }

  hasName(stem: string): boolean {
    return this.#byStem.has(stem);
  }

  /**
   * The video for a script called `name` in `folder`: the longest name that fits, and of those the
   * nearest. Undefined when there is none, or when several are equally near.
   */
  find(name: string, folder: string): VideoPlace | undefined {
    const stem = this.hasName(name) ? name : variantBases(name).find((base) => this.hasName(base));
    if (stem === undefined) return undefined;
    const namesakes = this.#byStem.get(stem)!;
    if (namesakes.length === 1) return namesakes[0];
    if (!this.#finders.has(stem)) {
      this.#finders.set(stem, nearestFolderFinder(namesakes.map(({ folder }) => folder)));
    }
    const nearest = this.#finders.get(stem)!(folder);
    return nearest === undefined ? undefined : this.#byPath.get(nearest + stem);
  }
}
