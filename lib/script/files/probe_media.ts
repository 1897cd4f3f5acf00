import { Input, type InputFormat, MATROSKA, MP4, QTFF, type Source, WEBM } from "mediabunny";

/** The codecs of a video file's tracks, by mediabunny's names. One that it does not know is "unknown". */
export interface Codecs {
  video: string[];
  audio: string[];
}

/** The containers that browsers play. Each one named here adds to what a page has to fetch. */
export const VIDEO_FORMATS: InputFormat[] = [MP4, QTFF, MATROSKA, WEBM];

/** Reads the few kilobytes of a file that name its codecs. It throws on another kind of file. */
export async function probeCodecs(source: Source): Promise<Codecs> {
  const input = new Input({ source, formats: VIDEO_FORMATS });
  try {
    return await readCodecs(input);
  } finally {
    input.dispose();
  }
}

export async function readCodecs(input: Input): Promise<Codecs> {
  const codecs: Codecs = { video: [], audio: [] };
  for (const track of await input.getVideoTracks()) {
    codecs.video.push(await track.getCodec() ?? "unknown");
  }
  for (const track of await input.getAudioTracks()) {
    codecs.audio.push(await track.getCodec() ?? "unknown");
  }
  return codecs;
}
