import { type Suggestable, suggestMatches } from "../../../script/files/pairing/suggest_matches.ts";
import { formatDuration } from "../../../script/model/timestamp.ts";
import { fold } from "../../catalog/search_keys.ts";
import { variantKey } from "../file_keys.ts";
import type { Library } from "../library.ts";
import { locationOf, type Variant, type Video } from "../model.ts";
import { pathOf } from "../pairings.ts";
import { statsOf } from "../variant_stats.ts";
import { WordIndex } from "./word_index.ts";

/** A video and a script that may belong together, as a page offers them. */
export interface Offer {
  videoId: string;
  scriptKey: string;
  /** Of the one that is offered. */
  name: string;
  reason: string;
}

/** Each lasts as long as the list that it was made from. */
const videoIndexes = new WeakMap<readonly Video[], WordIndex<Video>>();
const scriptIndexes = new WeakMap<readonly Variant[], WordIndex<Variant>>();

/** The videos at hand whose names have something in common with the file at `path`. */
export function videosLike({ index: { videos } }: Library, path: string): Video[] {
  if (!videoIndexes.has(videos)) {
    const present = videos.filter(({ status }) => status === "present");
    videoIndexes.set(videos, new WordIndex(present, (video) => video.path));
  }
  return videoIndexes.get(videos)!.candidatesFor(path);
}

/** Scripts for a video, the likeliest first, from among those that the rule gives to no video. */
export function suggestScripts(library: Library, video: Video, most = 3): Offer[] {
  const { unpaired } = library.scanner.found.pairings;
  if (!scriptIndexes.has(unpaired)) {
    scriptIndexes.set(unpaired, new WordIndex(unpaired, ({ name }) => name));
  }
  const own = library.variantsOf(video).map(({ files }) => files[0].name);
  const candidates = scriptIndexes.get(unpaired)!.candidatesFor(video.path)
    .filter(({ files }) => !own.includes(files[0].name))
    .map((variant) => ({ ...describeScript(variant), variant }));
  return suggestMatches(describeVideo(video), candidates, most)
    .map(({ candidate, reason }) => scriptOffer(video, candidate.variant, reason));
}

/** Videos for a script, the likeliest first. */
export function suggestVideos(library: Library, variant: Variant, most = 3): Offer[] {
  const candidates = videosLike(library, variant.name)
    .map((video) => ({ ...describeVideo(video), video }));
  return suggestMatches(describeScript(variant), candidates, most).map(({ candidate, reason }) => ({
    videoId: candidate.video.id,
    scriptKey: variantKey(variant),
    name: candidate.video.path.normalize(),
    reason: withLength(candidate.durationMs, reason),
  }));
}

/** Any of the library's scripts whose paths have all words of `text`, offered for `video`. */
export function searchScripts(library: Library, video: Video, text: string, most: number): Offer[] {
  const words = fold(text).split(" ");
  const matches = library.scanner.found.pairings.all.values().filter((variant) => {
    const path = fold(pathOf(variant.files[0]));
    return words.every((word) => path.includes(word));
  });
  return [...matches.take(most)].map((variant) => scriptOffer(video, variant));
}

export function scriptOffer(video: Video, variant: Variant, reason = ""): Offer {
  return {
    videoId: video.id,
    scriptKey: variantKey(variant),
    name: pathOf(variant.files[0]),
    reason: withLength(statsOf(variant)?.durationMs, reason),
  };
}

/** Such as `4:05 · the same name`. */
export function withLength(durationMs: number | undefined, text: string): string {
  return [durationMs && formatDuration(durationMs), text].filter(Boolean).join(" · ");
}

function describeVideo(video: Video): Suggestable {
  return { name: locationOf(video), durationMs: video.facts?.durationMs };
}

function describeScript(variant: Variant): Suggestable {
  return { name: variant.files[0].name, durationMs: statsOf(variant)?.durationMs };
}
