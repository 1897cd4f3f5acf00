import { groupSiblings, type ScriptFile } from "../formats/sibling_axes.ts";
import { checkFileSize, LIMITS, MEGABYTE } from "../funscript/limits.ts";
import { HttpError } from "../host/http_error.ts";

/** Reads a posted form. The limit on a request holds while reading, whatever its headers claim. */
export async function readForm(req: Request): Promise<FormData> {
  const tooLarge = new HttpError(
    413,
    "too_large",
    `The request is over the limit of ${LIMITS.requestBytes / MEGABYTE} MB. Send fewer files.`,
  );
  if (Number(req.headers.get("Content-Length")) > LIMITS.requestBytes) throw tooLarge;
  let size = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      size += chunk.length;
      if (size > LIMITS.requestBytes) throw tooLarge;
      controller.enqueue(chunk);
    },
  });
  try {
    return await new Response(req.body?.pipeThrough(counter), { headers: req.headers }).formData();
  } catch {
    if (size > LIMITS.requestBytes) throw tooLarge;
    throw new HttpError(400, "invalid_form", "Send a multipart form, as in: curl -F file=@NAME");
  }
}

/** A text field of a form; empty when it is absent. */
export function textField(form: FormData, name: string): string {
  const value = form.get(name);
  return typeof value === "string" ? value : "";
}

/** The files in the field `file`, of which there must be at least one. */
export async function filesOf(form: FormData): Promise<ScriptFile[]> {
  // A browser sends an empty, nameless file when none was chosen.
  const files = form.getAll("file").filter((file) => file instanceof File)
    .filter((file) => file.name || file.size);
  if (!files.length) throw new HttpError(400, "no_file", 'Choose a file (the form field "file").');
  for (const { name, size } of files) checkFileSize(name, size);
  return await Promise.all(
    files.map(async (file) => ({ name: file.name, bytes: await file.bytes() })),
  );
}

/** The files of exactly one script: its main file, and then any sibling axes. */
export async function oneScriptOf(form: FormData): Promise<ScriptFile[]> {
  const sets = groupSiblings(await filesOf(form));
  if (sets.length === 1) return sets[0];
  throw new HttpError(
    422,
    "several_scripts",
    `These files are ${sets.length} scripts. Send one at a time, with its axis files named ` +
      "like clip.funscript and clip.twist.funscript.",
  );
}
