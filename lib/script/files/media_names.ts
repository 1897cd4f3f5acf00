/** The media type of each extension. Systems do not all know them, so the name decides. */
const TYPES: ReadonlyMap<string, string> = new Map(Object.entries({
  mp4: "video/mp4",
  m4v: "video/mp4",
  mkv: "video/x-matroska",
  webm: "video/webm",
  mov: "video/quicktime",
  ogv: "video/ogg",
  avi: "video/x-msvideo",
  wmv: "video/x-ms-wmv",
  flv: "video/x-flv",
  mpg: "video/mpeg",
  mpeg: "video/mpeg",
  mp3: "audio/mpeg",
  m4a: "audio/mp4",
  wav: "audio/wav",
  ogg: "audio/ogg",
  opus: "audio/ogg",
  flac: "audio/flac",
}));

/** For the `accept` attribute of a file input. */
export const MEDIA_TYPES: string = [
  "video/*",
  "audio/*",
  ...[...TYPES.keys()].map((extension) => `.${extension}`),
].join();

/** The media type that a name's extension stands for; undefined unless it is video or audio. */
export function mediaTypeOf(name: string): string | undefined {
  const dot = name.lastIndexOf(".");
  return dot > 0 ? TYPES.get(name.slice(dot + 1).toLowerCase()) : undefined;
}

/** Whether a file is video or audio, by its name or by the type that the system gave it. */
export function isMediaFile({ name, type = "" }: { name: string; type?: string }): boolean {
  return mediaTypeOf(name) !== undefined || /^(video|audio)\//.test(type);
}
