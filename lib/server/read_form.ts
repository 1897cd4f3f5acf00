import type { ScriptFile } from "../formats/sibling_axes.ts";
import { checkFileSize, LIMITS } from "../funscript/limits.ts";
import { formatCount } from "../funscript/wording.ts";
import { HttpError } from "../host/http_error.ts";
import type { Context } from "../host/types.ts";
import { readBody } from "./read_body.ts";

/** Reads a posted form. */
export async function readForm(ctx: Context): Promise<FormData> {
  const body = await readBody(ctx);
  try {
    return await new Response(body, { headers: ctx.req.headers }).formData();
  } catch {
    throw new HttpError(400, "invalid_form", "Send a multipart form, as in: curl -F file=@NAME");
  }
}

/** The title, tags and visibility in a form, as they were typed. */
export function typedLabels(form: FormData): Record<"title" | "tags" | "visibility", string> {
  const [title, tags, visibility] = ["title", "tags", "visibility"].map((name) =>
    textField(form, name)
  );
  return { title, tags, visibility };
}

/** A text field of a form; empty when it is absent. */
export function textField(form: FormData, name: string): string {
  const value = form.get(name);
  return typeof value === "string" ? value : "";
}

/** All the text fields of a form. */
export function textFields(form: FormData): URLSearchParams {
  return new URLSearchParams(
    [...form].filter((field): field is [string, string] => typeof field[1] === "string"),
  );
}

function postedFiles(form: FormData, field: string): File[] {
  // A browser sends an empty, nameless file when none was chosen.
  return form.getAll(field).filter((file) => file instanceof File).filter((file) =>
    file.name || file.size
  );
}

export function hasFiles(form: FormData, field = "file"): boolean {
  return postedFiles(form, field).length > 0;
}

/** The files in the field `file`, of which there must be at least one. */
export async function filesOf(form: FormData, field = "file"): Promise<ScriptFile[]> {
  const files = postedFiles(form, field);
  if (!files.length) {
    throw new HttpError(400, "no_file", 'Choose a file. A program sends it in the field "file".');
  }
  if (files.length > LIMITS.zipEntries) {
    const message = `That is too many files; the limit is ${formatCount(LIMITS.zipEntries)}.`;
    throw new HttpError(413, "too_large", message);
  }
  // In a batch, a file that is too large gets a result of its own.
  if (files.length === 1) checkFileSize(files[0].name, files[0].size);
  return await Promise.all(
    files.map(async (file) => ({ name: file.name, bytes: await file.bytes() })),
  );
}
