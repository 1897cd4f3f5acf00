import { delimiter } from "node:path";
import { counted, formatCount } from "../../../script/model/wording.ts";
import type { Library } from "../library.ts";
import type { Progress } from "./scan.ts";
import type { Scanner } from "./scanner.ts";

const PROGRESS_EVERY_MS = 3000;

/** For the admin, when a media folder is offline. */
export const OFFLINE_ADVICE =
  `Plug its drive in, or check MEDIA_DIRS, which has "${delimiter}" between folders.`;

/** Has `print` get a line now and then during a long scan, and one when a scan has news. */
export function reportScans(scanner: Scanner, print: (line: string) => void): void {
  let quietSince: number | undefined;
  let lastSummary = "";
  scanner.onStatus = ({ progress, problem }) => {
    if (progress) {
      quietSince ??= performance.now();
      if (performance.now() - quietSince < PROGRESS_EVERY_MS) return;
      quietSince = performance.now();
      return print(`Library: ${describeProgress(progress)}`);
    }
    quietSince = undefined;
    const summary = problem ?? summarize(scanner);
    if (summary !== lastSummary) print(`Library: ${summary}`);
    lastSummary = summary;
  };
}

/** It names no video, since a log may be read by others. */
function summarize({ totals: { videos, scripts, missing }, found }: Scanner): string {
  const counts = [counted(videos, "video"), counted(scripts, "script")];
  if (missing) counts.push(`${formatCount(missing)} missing`);
  const offline = found.offline.filter(({ path }) => !path)
    .map(({ root, reason }) => ` ${root} is offline. ${reason}`);
  const links = found.linksOut
    ? ` It passed over ${
      counted(found.linksOut, "link")
    } to places outside MEDIA_DIRS; add those folders to it.`
    : "";
  const advice = offline.length ? ` ${OFFLINE_ADVICE}` : "";
  return `${counts.join(", ")}.${offline.join("")}${advice}${links}`;
}

function describeProgress(progress: Progress): string {
  if (progress.phase === "listing") {
    return `Looking for files: ${formatCount(progress.found)} so far`;
  }
  return `Reading files: ${formatCount(progress.done)} of ${formatCount(progress.total)}`;
}

/** What a page shows of the scan. */
export interface ScanState {
  scanning: boolean;
  /** What is being done, or why the latest scan failed. */
  message?: string;
  /** From 0 to 1, once the amount of work is known. */
  share?: number;
}

export function scanState({ scanner }: Library): ScanState {
  const { progress, problem } = scanner.status;
  return {
    scanning: progress !== undefined,
    message: progress ? describeProgress(progress) : problem,
    share: progress?.phase === "reading" ? progress.done / progress.total : undefined,
  };
}
