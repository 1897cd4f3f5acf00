import assert from "node:assert/strict";
import { dirname } from "node:path";
import { startApp, tempFolder } from "./app.ts";
import { writeFiles } from "./folders.ts";
import { ADMIN } from "./passes.ts";

function ffmpeg(...args: string[]) {
  return new Deno.Command("ffmpeg", { args: ["-v", "error", ...args] }).outputSync();
}

export const HAS_FFMPEG = (() => {
  try {
    return ffmpeg("-version").success;
  } catch {
    return false;
  }
})();

/** A test that is shown as ignored where ffmpeg is not installed. */
export function mediaTest(name: string, fn: () => Promise<void>, options = {}) {
  // A worker that is ended, and a response that is abandoned, close a moment after the test.
  const sanitizers = { sanitizeOps: false, sanitizeResources: false };
  Deno.test({ name, fn, ...sanitizers, ...options, ignore: !HAS_FFMPEG || options.ignore });
}

const encoded = new Map<string, Uint8Array>();

/** The bytes of a real file of a test pattern, 64 by 36 pixels. Each kind is encoded once. */
export function encode(extension = "mp4", seconds = 4, ...options: string[]): Uint8Array {
  const key = [extension, seconds, ...options].join();
  if (!encoded.has(key)) {
    using folder = tempFolder();
    const path = `${folder.path}/clip.${extension}`;
    const isSound = /^(mp3|wav|flac|ogg|m4a)$/.test(extension);
    const input = isSound ? "sine=r=8000" : "testsrc=s=64x36:r=5,format=yuv420p";
    const made = ffmpeg("-f", "lavfi", "-i", input, "-t", `${seconds}`, ...options, path);
    assert.ok(made.success, new TextDecoder().decode(made.stderr));
    encoded.set(key, Deno.readFileSync(path));
  }
  return encoded.get(key);
}

let clips = 0;

/** An MP4 whose bytes no other has: it ends in a numbered box that players skip. */
export function clip(seconds = 4): Uint8Array {
  const video = encode("mp4", seconds);
  const bytes = new Uint8Array(video.length + 16);
  bytes.set(video);
  bytes.set(new TextEncoder().encode(`\0\0\0\x10free${`${++clips}`.padStart(8)}`), video.length);
  return bytes;
}

/** A script that moves between 0 and `top` every half second, so at twice `top` units a second. */
export function strokes(seconds = 4, top = 100): string {
  const actions = Array.from({ length: 2 * seconds + 1 }, (_, i) => ({
    at: 500 * i,
    pos: i % 2 * top,
  }));
  return JSON.stringify({ actions });
}

/** What the admin can ask of the library of a server with `ADMIN_TOKEN=secret`. */
export function libraryClient(app) {
  const asAdmin = (path: string, init: RequestInit = {}) =>
    app.request(path, { ...init, headers: { ...ADMIN, ...init.headers } });
  async function json(path: string, init?: RequestInit) {
    const { status, json, text } = await asAdmin(path, init);
    assert.equal(status, 200, text);
    return json;
  }
  const list = async (query = "") => (await json(`/api/library?${query}`)).items;
  return {
    asAdmin,
    list,
    scan: () => json("/api/library/scan", { method: "POST" }),
    titles: async (query = "") => (await list(query)).map(({ title }) => title),
    video: async (path: string) => (await list()).find((item) => item.path === path),
    remember: (id: string, changes: object) =>
      json(`/api/library/${id}`, { method: "PATCH", body: JSON.stringify(changes) }),
    /** Requests one of the absolute addresses in an item. */
    follow: (url: string, init?: RequestInit) => app.request(url.slice(app.url.length), init),
  };
}

/** The real server with a library of `files` in a folder of its own, after its first scan. */
export async function startLibrary(files, env = {}, engine = "sqlite") {
  const folder = tempFolder();
  writeFiles(folder.path, files);
  const app = await startApp({ ADMIN_TOKEN: "secret", MEDIA_DIRS: folder.path, ...env }, engine);
  await app.library.scanner.scan();
  return {
    ...app,
    ...libraryClient(app),
    folder: folder.path,
    write: (more) => writeFiles(folder.path, more),
    move(from: string, to: string) {
      Deno.mkdirSync(dirname(`${folder.path}/${to}`), { recursive: true });
      Deno.renameSync(`${folder.path}/${from}`, `${folder.path}/${to}`);
    },
    remove: (path: string) => Deno.removeSync(`${folder.path}/${path}`, { recursive: true }),
    async [Symbol.asyncDispose]() {
      await app[Symbol.asyncDispose]();
      folder[Symbol.dispose]();
    },
  };
}
