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
