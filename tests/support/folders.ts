import { dirname } from "node:path";
import { tempFolder } from "./app.ts";

/** A folder in which a text names a file to copy, a list is a script's actions, and bytes are bytes. */
export function folderOf(files) {
  const folder = tempFolder();
  for (const [name, content] of Object.entries(files)) {
    const path = `${folder.path}/${name}`;
    if (typeof content === "string") Deno.copyFileSync(content, path);
    else if (content instanceof Uint8Array) Deno.writeFileSync(path, content);
    else Deno.writeTextFileSync(path, JSON.stringify({ actions: content }));
  }
  return folder;
}

/** Writes texts or bytes at their paths below `folder`. Any other object becomes JSON. */
export function writeFiles(folder: string, files: Record<string, string | object>) {
  for (const [name, content] of Object.entries(files)) {
    const path = `${folder}/${name}`;
    Deno.mkdirSync(dirname(path), { recursive: true });
    if (content instanceof Uint8Array) Deno.writeFileSync(path, content);
    else if (typeof content === "string") Deno.writeTextFileSync(path, content);
    else Deno.writeTextFileSync(path, JSON.stringify(content));
  }
}
