const LIMIT_MS = 20_000;
/** Playlists are not among these: a file that is one could have ffmpeg read other files. */
const CONTAINERS =
  "mov,matroska,avi,asf,flv,mpeg,mpegts,ogg,mp3,flac,wav,image2,jpeg_pipe,png_pipe,webp_pipe";

/** The arguments that name a local file as an input. */
export function inputOf(location: string): string[] {
  return ["-protocol_whitelist", "file", "-format_whitelist", CONTAINERS, "-i", `file:${location}`];
}

/** What ffmpeg writes. Undefined when it is not installed, fails, writes nothing or takes too long. */
export async function runFfmpeg(
  args: string[],
  signal: AbortSignal,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  if (signal.aborted) return undefined;
  let child: Deno.ChildProcess;
  try {
    // It gets none of the server's settings, of which some are secrets.
    const streams = { stdin: "null", stdout: "piped", stderr: "null" } as const;
    child = new Deno.Command("ffmpeg", { args, clearEnv: true, ...streams }).spawn();
  } catch {
    return undefined;
  }
  const kill = (): void => {
    try {
      child.kill("SIGKILL");
    } catch { /* It has just ended. */ }
  };
  const timer = setTimeout(kill, LIMIT_MS);
  signal.addEventListener("abort", kill);
  try {
    const { success, stdout } = await child.output();
    return success && stdout.length ? stdout : undefined;
  } finally {
    clearTimeout(timer);
    signal.removeEventListener("abort", kill);
  }
}

/** The arguments that have ffmpeg write one frame as a JPEG. Headsets show no WebP. */
export const ONE_JPEG = ["-frames:v", "1", "-q:v", "4", "-pix_fmt", "yuvj420p", "-f", "mjpeg", "-"];
