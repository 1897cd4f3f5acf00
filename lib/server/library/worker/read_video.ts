import { createHash } from "node:crypto";
import { CustomSource, FLAC, Input, MP3, OGG, UnsupportedInputFormatError, WAVE } from "mediabunny";
import { readCodecs, VIDEO_FORMATS } from "../../../script/files/probe_media.ts";
import type { StoredVideo, VideoFacts } from "../model.ts";
import { diskProblem } from "./disk_problem.ts";

/** Not `ALL_FORMATS`, which has playlists: they name other files. */
const FORMATS = [...VIDEO_FORMATS, MP3, WAVE, OGG, FLAC];
/** The kinds of file that are none of those. */
const UNMEASURED = /\.(avi|wmv|flv|mpe?g)$/i;
const SAMPLE_BYTES = 32 * 1024;

export type VideoReading = Pick<StoredVideo, "fingerprint" | "facts">;

/** Reads the few kilobytes that give a file's fingerprint, length, size and codecs. */
export async function readVideo(location: string): Promise<VideoReading> {
  let file: Deno.FsFile | undefined;
  try {
    file = Deno.openSync(location);
    const { size } = file.statSync();
    return { fingerprint: fingerprintOf(file, size), facts: await probe(file, size, location) };
  } catch (error) {
    return { facts: { problem: diskProblem(error) } };
  } finally {
    file?.close();
  }
}

/** A hash of the size, the start, the middle and the end. */
function fingerprintOf(file: Deno.FsFile, size: number): string {
  const hash = createHash("sha256").update(`${size}\n`);
  const lastStart = Math.max(0, size - SAMPLE_BYTES);
  for (const start of new Set([0, Math.floor(lastStart / 2), lastStart])) {
    hash.update(readRange(file, start, Math.min(size, start + SAMPLE_BYTES)));
  }
  return hash.digest("hex").slice(0, 32);
}

async function probe(file: Deno.FsFile, size: number, location: string): Promise<VideoFacts> {
  const source = new CustomSource({
    getSize: () => size,
    read: (start, end) => readRange(file, start, end),
    prefetchProfile: "fileSystem",
  });
  const input = new Input({ source, formats: FORMATS });
  try {
    const seconds = await input.getDurationFromMetadata() || await input.computeDuration();
    const picture = await input.getPrimaryVideoTrack();
    return {
      durationMs: Math.round(1000 * seconds) || undefined,
      width: await picture?.getDisplayWidth(),
      height: await picture?.getDisplayHeight(),
      codecs: await readCodecs(input),
    };
  } catch (error) {
    const isUsual = error instanceof UnsupportedInputFormatError && UNMEASURED.test(location);
    const message = isUsual
      ? "Its length cannot be read from this kind of file."
      : "It is damaged, or not yet whole.";
    return { problem: { message, isUsual } };
  } finally {
    input.dispose();
  }
}

/** What lies past the end of a file that has shrunk comes as zeros. */
function readRange(file: Deno.FsFile, start: number, end: number): Uint8Array {
  const bytes = new Uint8Array(end - start);
  file.seekSync(start, Deno.SeekMode.Start);
  let filled = 0;
  while (filled < bytes.length) {
    const count = file.readSync(bytes.subarray(filled));
    if (count === null) break;
    filled += count;
  }
  return bytes;
}
