import { hash } from "node:crypto";

export type PictureBytes = Uint8Array<ArrayBuffer>;

/** One picture of a video. */
export interface PictureKey {
  videoId: string;
  kind: "poster" | "heatmap" | "cover";
  /** Changes with whatever the picture is made from. */
  version: string;
}

/** A short text that changes when any of `inputs` does. */
export function versionOf(...inputs: unknown[]): string {
  return hash("sha1", JSON.stringify(inputs)).slice(0, 12);
}

/** Keeps the latest picture of each kind for each video, in a folder that may be deleted at any time. */
export class PictureCache {
  readonly #folder: string;

  constructor(dataDir: string) {
    this.#folder = `${dataDir}/picture-cache`;
  }

  pathOf({ videoId, kind, version }: PictureKey): string {
    return `${this.#folder}/${videoId}/${kind}-${version}`;
  }

  read(key: PictureKey): Promise<PictureBytes | undefined> {
    return Deno.readFile(this.pathOf(key)).catch(() => undefined);
  }

  /** On a full disk nothing is kept, and the picture is made again when it is next wanted. */
  async write(key: PictureKey, bytes: PictureBytes): Promise<void> {
    const folder = `${this.#folder}/${key.videoId}`;
    const path = this.pathOf(key);
    const unfinished = `${folder}/unfinished-${crypto.randomUUID()}`;
    try {
      await Deno.mkdir(folder, { recursive: true, mode: 0o700 });
      await Deno.writeFile(unfinished, bytes);
      await Deno.rename(unfinished, path);
      for await (const { name } of Deno.readDir(folder)) {
        const other = `${folder}/${name}`;
        if (name.startsWith(key.kind) && other !== path) await Deno.remove(other);
      }
    } catch {
      await Deno.remove(unfinished).catch(() => {});
    }
  }

  async remove(videoId: string): Promise<void> {
    await Deno.remove(`${this.#folder}/${videoId}`, { recursive: true }).catch(() => {});
  }
}
