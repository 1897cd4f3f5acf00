import { createHash } from "node:crypto";

/** The files at or below `path`, sorted, with forward slashes. */
export function listFiles(path: string): string[] {
  if (!Deno.statSync(path).isDirectory) return [path];
  return [...Deno.readDirSync(path)].map(({ name }) => `${path}/${name}`).sort().flatMap(listFiles);
}

/** A short fingerprint of `parts`. */
export function fingerprint(parts: readonly (string | Uint8Array)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part);
  return hash.digest("hex").slice(0, 12);
}
