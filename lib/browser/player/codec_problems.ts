import type { Codecs } from "../../script/files/probe_media.ts";

/** Something that a browser cannot decode, and plays without and without an error. */
export interface CodecProblem {
  missing: "picture" | "sound";
  message: string;
}

const VIDEO_NAMES: Record<string, string> = { hevc: "HEVC (H.265)", av1: "AV1", vp9: "VP9" };

/** The sound formats that browsers often lack, each with the type to ask a browser about. */
const RARE_AUDIO: Record<string, { name: string; type: string }> = {
  ac3: { name: "AC-3", type: 'audio/mp4; codecs="ac-3"' },
  eac3: { name: "E-AC-3", type: 'audio/mp4; codecs="ec-3"' },
  dts: { name: "DTS", type: 'audio/mp4; codecs="dtsc"' },
  truehd: { name: "TrueHD", type: 'audio/mp4; codecs="mlpa"' },
};

/** What `video`, whose metadata has loaded, leaves out of a file with these `codecs`. */
export function codecProblem(codecs: Codecs, video: HTMLVideoElement): CodecProblem | undefined {
  if (codecs.video.length && !video.videoWidth) {
    const name = VIDEO_NAMES[codecs.video[0]] ?? "in a rare format";
    return {
      missing: "picture",
      message: `This browser cannot show the picture, which is ${name}. Try another browser, ` +
        "turn on its hardware acceleration, or convert the video to H.264.",
    };
  }
  const isSilent = (codec: string): boolean =>
    codec in RARE_AUDIO && !video.canPlayType(RARE_AUDIO[codec].type);
  if (codecs.audio.length && codecs.audio.every(isSilent)) {
    return {
      missing: "sound",
      message:
        `This browser cannot play the sound, which is ${RARE_AUDIO[codecs.audio[0]].name}. ` +
        "Try Edge or Safari, or convert the sound: ffmpeg -i in.mkv -c:v copy -c:a aac out.mp4",
    };
  }
}

/** The codecs of a local file; none when it cannot be probed, since then nothing is known. */
export async function codecsOf(file: File): Promise<Codecs> {
  try {
    const { probeFile } = await import("./probe_file.ts");
    return await probeFile(file);
  } catch {
    return { video: [], audio: [] };
  }
}
