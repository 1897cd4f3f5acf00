import type { OutputFile } from "../../script/files/write_file.ts";

/** Hands a file to the browser's downloads. */
export function saveFile({ name, mediaType, bytes }: OutputFile): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([bytes], { type: mediaType }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
