import type { OutputFile } from "../../script/files/write_file.ts";

/** A browser may ask where to save before it reads the file. */
const KEEP_MS = 60_000;

/** Hands a file to the browser's downloads. Its memory is freed in a minute, or when `left` aborts. */
export function saveFile({ name, mediaType, bytes }: OutputFile, left?: AbortSignal): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([bytes], { type: mediaType }));
  link.download = name;
  link.click();
  const timer = setTimeout(release, KEEP_MS);
  left?.addEventListener("abort", release);

  function release(): void {
    clearTimeout(timer);
    left?.removeEventListener("abort", release);
    URL.revokeObjectURL(link.href);
  }
}
