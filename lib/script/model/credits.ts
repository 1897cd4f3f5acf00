import type { Funscript } from "./types.ts";

/** What is told about a script besides its title and tags. All of it is plain text. */
export interface Credits {
  description: string;
  creator: string;
  performers: string[];
  videoUrl: string;
}

/** The keys under which files have each of them, in lower case. The first is the one to write. */
const KEYS: Record<keyof Credits, string[]> = {
  description: ["description"],
  creator: ["creator", "author"],
  performers: ["performers"],
  videoUrl: ["video_url", "videourl", "url_video"],
};

/** A script that states `credits` in place of its own. An empty one is taken out. */
export function withCredits<Script extends Funscript>(
  script: Script,
  credits: Partial<Credits>,
): Script {
  const given = Object.entries(credits) as [keyof Credits, string | string[]][];
  const outdated = new Set(given.flatMap(([name]) => KEYS[name]));
  const keptOf = (fields: object): [string, unknown][] =>
    Object.entries(fields).filter(([key]) => !outdated.has(key.trim().toLowerCase()));
  const stated = given.filter(([, value]) => value.length)
    .map(([name, value]) => [KEYS[name][0], value]);
  const metadata = Object.fromEntries([...keptOf(script.metadata ?? {}), ...stated]);
  // Some programs write these beside the metadata, where they would be read again.
  return { ...Object.fromEntries(keptOf(script)), metadata } as Script;
}
