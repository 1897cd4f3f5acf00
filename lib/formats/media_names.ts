// Systems do not all know the type of these, so the extension counts too.
const EXTENSIONS = [
  "mp4",
  "m4v",
  "mkv",
  "webm",
  "mov",
  "ogv",
  "mp3",
  "m4a",
  "wav",
  "ogg",
  "opus",
  "flac",
];

/** For the `accept` attribute of a file input. */
export const MEDIA_TYPES: string = ["video/*", "audio/*", ...EXTENSIONS.map((e) => `.${e}`)].join();

export function isMediaFile({ name, type }: { name: string; type: string }): boolean {
  return /^(video|audio)\//.test(type) ||
    EXTENSIONS.includes(name.toLowerCase().split(".").at(-1)!);
}
