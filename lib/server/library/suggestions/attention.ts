import { formatDuration } from "../../../script/model/timestamp.ts";
import { variantKey } from "../file_keys.ts";
import type { Library } from "../library.ts";
import { CATALOG_PREFIX, factsOf, type Variant, type Video } from "../model.ts";
import { pathOf } from "../pairings.ts";
import { statsOf } from "../variant_stats.ts";
import { type Offer, suggestScripts, suggestVideos, withLength } from "./suggest.ts";

/** How far a script may run past its video: this, or a fiftieth of the video if that is more. */
const OVERRUN_MS = 5000;
/** Scripts often stop early, but seldom before this share of their video. */
const LEAST_SHARE = 0.7;

export const ATTENTION_KINDS = {
  videos: "Videos without a script",
  scripts: "Scripts without a video",
  lengths: "Lengths disagree",
  unreadable: "Unreadable",
  missing: "Missing",
};

export type AttentionKind = keyof typeof ATTENTION_KINDS;

/** One thing that needs attention. */
export interface Concern {
  name: string;
  detail: string;
  /** The video that it is about, if that can be opened. */
  videoId?: string;
  offers?: Offer[];
  /** What `script` a pairing form sends to say that it is fine as it is, and the button's text. */
  dismissal?: { scriptKey: string; label: string };
}

/** The concerns of each kind. Each is worked out only when it is called, since suggesting is costly. */
export function findConcerns(library: Library): Record<AttentionKind, (() => Concern)[]> {
  const { pairings } = library.scanner.found;
  const { videos } = library.index;
  const present = videos.filter(({ status }) => status === "present");
  const pairedByHand = new Set(
    present.flatMap((video) => library.historyOf(video).pairs ?? [])
      .map((pair) => pairings.findPaired(pair)?.files[0]),
  );
  // A choice counts as an answer, be it "no script" or one from the catalog.
  const lacksScript = (video: Video): boolean =>
    !library.variantsOf(video).length && !hasAnswer(library.historyOf(video).variant);

  const ofVideo = (video: Video, detail: string): Concern => ({
    name: video.folder + video.path.normalize().split("/").at(-1),
    detail,
    videoId: video.id,
  });
  return {
    videos: present.filter(lacksScript).map((video) => () => ({
      ...ofVideo(video, withLength(video.facts?.durationMs, "")),
      offers: suggestScripts(library, video),
      dismissal: { scriptKey: "", label: "It needs none" },
    })),
    scripts: pairings.unpaired.filter(({ files }) => !pairedByHand.has(files[0]))
      .map((variant) => () => ({
        name: pathOf(variant.files[0]),
        detail: withLength(
          statsOf(variant)?.durationMs,
          variant.kind === "axes" ? "no stroke" : "",
        ),
        offers: suggestVideos(library, variant),
      })),
    lengths: present.filter((video) => lengthsDisagree(library, video)).map((video) => () => {
      const variant = library.chosenVariantOf(video)!;
      return {
        ...ofVideo(video, compareLengths(video, variant)),
        offers: suggestScripts(library, video),
        dismissal: { scriptKey: variantKey(variant), label: "They belong together" },
      };
    }),
    unreadable: [
      ...pairings.unreadable.map((script) => () => ({
        name: pathOf(script),
        detail: factsOf(script)?.problem?.message ?? "",
      })),
      ...present.filter(({ facts }) => facts?.problem && !facts.problem.isUsual)
        .map((video) => () => ofVideo(video, video.facts!.problem!.message)),
    ],
    missing: videos.filter(({ status }) => status === "missing")
      .map((video) => () => ({ ...ofVideo(video, ""), videoId: undefined })),
  };
}

function hasAnswer(variant: string | undefined): boolean {
  return variant === "" || !!variant?.startsWith(CATALOG_PREFIX);
}

function lengthsDisagree(library: Library, video: Video): boolean {
  const variant = library.chosenVariantOf(video);
  const videoMs = video.facts?.durationMs;
  const stats = statsOf(variant);
  if (!videoMs || !stats || variant!.byHand) return false;
  const scriptMs = stats.durationMs + (library.historyOf(video).offsetMs ?? 0);
  return scriptMs > videoMs + Math.max(OVERRUN_MS, videoMs / 50) ||
    scriptMs < LEAST_SHARE * videoMs - OVERRUN_MS;
}

function compareLengths(video: Video, variant: Variant): string {
  return `The video lasts ${formatDuration(video.facts!.durationMs!)}, and ${variant.name} ${
    formatDuration(statsOf(variant)!.durationMs)
  }.`;
}
