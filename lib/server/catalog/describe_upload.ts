import { createHash } from "node:crypto";
import { countDefaultFindings } from "../../script/checks/count_findings.ts";
import { parseFileName, stemOf } from "../../script/files/file_name.ts";
import { gatherScripts } from "../../script/files/gather_scripts.ts";
import { readSiblings, type ScriptFile } from "../../script/files/sibling_axes.ts";
import { getMarkers } from "../../script/model/chapters.ts";
import { InputError } from "../../script/model/input_error.ts";
import { LIMITS } from "../../script/model/limits.ts";
import type { Funscript } from "../../script/model/types.ts";
import { cut } from "../../script/model/wording.ts";
import type { Content, Details, Labels } from "./entry.ts";
import { creditsIn } from "./credits.ts";
import { distinctTags, plainLine, plainText } from "./labels.ts";
import { measureScript, thumbnailOf } from "./measure_script.ts";

/** Everything that the catalog keeps about an upload. It holds no parsed script. */
export interface Upload extends Content {
  labels: Labels;
  /** For the uploader, and not stored: the files that came along and were passed over. */
  notes?: string[];
}

/**
 * Reads the files of one script. Labels that were not `chosen` come from the file, cut to fit.
 */
export function describeUpload(
  set: readonly ScriptFile[],
  chosen: Partial<Labels> = {},
  from?: string,
): Upload {
  const { script, formats, warnings } = readSiblings(set, from);
  const files = set.map(({ name, bytes }) => ({ name: storedName(name), bytes }));
  const { metadata } = script;
  const details: Details = {
    files: files.map(({ name }, i) => ({ name, format: formats[i] })),
    warnings,
    creator: shortLine(metadata.creator),
    description: cut(plainText(metadata.description ?? ""), LIMITS.descriptionLength).trim(),
    performers: shortList(metadata.performers),
    links: linksOf(script),
    markers: getMarkers(script),
    findings: countDefaultFindings(script),
  };

  return {
    files,
    labels: {
      title: shortLine(metadata.title) || shortLine(stemOf(files[0].name)) || "Untitled",
      tags: shortList(metadata.tags),
      visibility: "listed",
      ...creditsIn(details),
      ...chosen,
    },
    ...measureScript(script),
    details,
    thumbnail: thumbnailOf(script),
    contentHash: contentHashOf(files),
  };
}

/** What tells whether two uploads are the same: the same bytes on the same axes. */
export function contentHashOf(files: readonly ScriptFile[]): string {
  const hash = createHash("sha256");
  const parts = files.map(({ name, bytes }, i) => ({
    axis: i ? parseFileName(name).axis ?? "" : "",
    bytes,
  }));
  for (const { axis, bytes } of parts.sort((a, b) => a.axis < b.axis ? -1 : 1)) {
    hash.update(`${axis} ${bytes.length}\n`).update(bytes);
  }
  return hash.digest("hex");
}

/** How reading one script of a batch went. */
export type Described =
  & { name: string }
  & (
    | { upload: Upload; error?: undefined }
    | { upload?: undefined; error: Pick<InputError, "code" | "message"> }
  );

/** Reads every script among `files`. A chosen title counts only when there is just one. */
export function describeEach(
  files: readonly ScriptFile[],
  chosen: Partial<Labels>,
  from?: string,
): Described[] {
  const notes: string[] = [];
  const scripts = gatherScripts(files, (note) => notes.push(note));
  const { title: _title, ...shared } = chosen;
  return scripts.map(({ name, files: set, error }) => {
    try {
      if (error) throw error;
      const upload = describeUpload(set, scripts.length > 1 ? shared : chosen, from);
      // The first script that can be read carries the notes of the whole batch.
      return { name, upload: { ...upload, notes: notes.splice(0) } };
    } catch (failure) {
      if (!(failure instanceof InputError)) throw failure;
      return { name, error: { code: failure.code, message: failure.message } };
    }
  });
}

/** Without folders. A long name loses its start, since its end tells the axis and the format. */
function storedName(path: string): string {
  return plainLine(path.replace(/^.*[\\/]/s, "").slice(-255)) || "script";
}

function shortLine(text = "", length: number = LIMITS.titleLength): string {
  return cut(plainLine(text), length).trim();
}

/** As many of `texts` as a list of tags may have, each cut to fit. */
export function shortList(texts: string[] = []): string[] {
  return distinctTags(texts.map((text) => shortLine(text, LIMITS.tagLength))).slice(0, LIMITS.tags);
}

const LINKS = {
  Video: ["video_url", "videoUrl", "url_video"],
  "Script source": ["script_url", "scriptUrl", "url"],
  Discussion: ["topic_url"],
};

function linksOf({ metadata = {} }: Funscript): Details["links"] {
  return Object.entries(LINKS).flatMap(([label, keys]) => {
    const text = keys.map((key) => metadata[key]).find((value) => value);
    const url = typeof text === "string" && text.length <= LIMITS.urlLength
      ? URL.parse(text)
      : null;
    return url && /^https?:$/.test(url.protocol) ? { label, url: url.href } : [];
  });
}
