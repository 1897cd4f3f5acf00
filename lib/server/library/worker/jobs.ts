import type { Report } from "../../../script/convert/batch.ts";
import { collectGarbageIfGrown } from "../../work/collect_garbage.ts";
import type { ScriptFacts } from "../model.ts";
import { pairPaths } from "./pair_paths.ts";
import { loadScripts, readSource } from "./read_source.ts";
import { readVideo, type VideoReading } from "./read_video.ts";
import { type Listing, walk, type WalkOrder } from "./walk.ts";
import { watchFolders } from "./watch_folders.ts";

const REPORT_EVERY_MS = 100;

/** Everything that the library does with its folders. It all runs off the request thread. */
export const LIBRARY_JOBS = {
  /** Reports the number of files found. */
  walk: (order: WalkOrder, report: Report): Listing | undefined => walk(order, throttled(report)),

  pair: pairPaths,

  readVideos: (locations: string[], report: Report): Promise<VideoReading[]> =>
    readEach(locations, readVideo, report),

  readSources: (locations: string[], report: Report): Promise<ScriptFacts[][]> =>
    readEach(locations, readSource, report),

  loadScripts: ({ parts }: { parts: Parameters<typeof loadScripts>[0] }) => loadScripts(parts),

  /** Reports each change, for as long as the worker lives. */
  watch(roots: string[], report: Report): Promise<void> {
    const onChange = throttled(report);
    return watchFolders(roots, () => onChange(0));
  },
};

/** Reports the place of each file before reading it, so that one which hangs can be named. */
async function readEach<T>(
  locations: string[],
  read: (location: string) => T | Promise<T>,
  report: Report,
): Promise<T[]> {
  const readings: T[] = [];
  for (const [place, location] of locations.entries()) {
    report(place, "");
    readings.push(await read(location));
    collectGarbageIfGrown();
  }
  return readings;
}

function throttled(report: Report): (count: number) => void {
  let reportedAt = -Infinity;
  return (count) => {
    if (performance.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = performance.now();
    report(count, "");
  };
}
