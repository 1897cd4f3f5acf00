import {
  getMultipartBoundary,
  MultipartParser,
  type MultipartPart,
} from "@remix-run/multipart-parser";
import { concatBytes } from "../../script/files/concat_bytes.ts";
import { parseJson } from "../../script/formats/text/parse_json.ts";
import type { ScriptFile } from "../../script/files/sibling_axes.ts";
import { checkFileSize, LIMITS, MEGABYTE } from "../../script/model/limits.ts";
import { formatCount } from "../../script/model/wording.ts";
import { Refusal } from "./refusal.ts";
import type { Context } from "../host/types.ts";
import { readBody, readText } from "./read_body.ts";

/** A posted form. */
export interface Form {
  fields: URLSearchParams;
  files: (ScriptFile & { field: string })[];
}

/** A posted form, or a JSON object in its place. */
export interface PostedBody extends Form {
  json?: object;
}

const URL_ENCODED = /^application\/x-www-form-urlencoded/i;

/** Text is read on the request thread, so there must be little of it. A full recipe is 300 fields. */
const MAX_FIELDS = 1000;
const MAX_FIELD_BYTES = 64 * 1024;

/** Reads a posted form as it arrives. `Request.formData` would hold it three times over, at any size. */
export async function readForm(
  ctx: Context,
  limitBytes: number = LIMITS.requestBytes,
): Promise<Form> {
  const type = ctx.req.headers.get("Content-Type") ?? "";
  if (URL_ENCODED.test(type)) return parseUrlEncoded(await readText(ctx));
  const form: Form = { fields: new URLSearchParams(), files: [] };
  try {
    const sizes = { maxFileSize: limitBytes, maxTotalSize: limitBytes, maxParts: Infinity };
    const boundary = getMultipartBoundary(type);
    if (!boundary) throw new Error("It has no boundary");
    const parser = new MultipartParser(boundary, sizes);
    for await (const chunk of readBody(ctx, limitBytes)) {
      for (const part of parser.write(chunk)) take(form, part);
    }
    parser.finish();
    return form;
  } catch (error) {
    if (error instanceof Refusal) throw error;
    const message = `Send a multipart form in UTF-8, as in: curl -F file=@NAME. (${
      (error as Error).message
    })`;
    throw new Refusal(400, "invalid_form", message);
  }
}

/** Reads a form that has no files. */
export async function readFields(ctx: Context): Promise<URLSearchParams> {
  return (await readForm(ctx, MEGABYTE)).fields;
}

/** Reads a small form or a JSON object. `curl -d` calls both a form, so the text decides. */
export async function readFormOrJson(ctx: Context): Promise<PostedBody> {
  const type = ctx.req.headers.get("Content-Type") ?? "";
  if (/^multipart\//i.test(type)) return await readForm(ctx, MEGABYTE);
  const text = await readText(ctx);
  const isForm = URL_ENCODED.test(type) && /^[\w-]+=/.test(text);
  if (isForm || !text) return parseUrlEncoded(text);
  const json = parseJson(text);
  if (typeof json !== "object" || json === null || Array.isArray(json)) {
    throw new Refusal(422, "invalid_json", "Send a JSON object or a form.");
  }
  return { fields: new URLSearchParams(), files: [], json };
}

function parseUrlEncoded(text: string): Form {
  const form: Form = { fields: new URLSearchParams(), files: [] };
  for (const pair of text.split("&", MAX_FIELDS + 1)) {
    checkField(form, pair.length);
    for (const [name, value] of new URLSearchParams(pair)) form.fields.append(name, value);
  }
  return form;
}

function take(form: Form, part: MultipartPart): void {
  const { name = "", filename, size } = part;
  // A browser sends an empty, nameless file when none was chosen.
  if (!filename && (!size || !part.isFile)) {
    checkField(form, size);
    form.fields.append(name, new TextDecoder().decode(concatBytes(part.content)));
  } else if (
    form.files.push({ field: name, name: filename ?? "", bytes: concatBytes(part.content) }) >
      LIMITS.zipEntries
  ) {
    throw new Refusal(
      413,
      "too_large",
      `That is too many files; the limit is ${formatCount(LIMITS.zipEntries)}.`,
    );
  }
}

function checkField({ fields }: Form, size: number): void {
  if (size <= MAX_FIELD_BYTES && fields.size < MAX_FIELDS) return;
  const message = `A form may have ${formatCount(MAX_FIELDS)} text fields of ${
    MAX_FIELD_BYTES / 1024
  } KB. Send a script as a file.`;
  throw new Refusal(413, "too_large", message);
}

export function hasFiles({ files }: Form, field = "file"): boolean {
  return files.some((file) => file.field === field);
}

/** The files in one field, of which there must be at least one. */
export function filesOf(form: Form, field = "file"): ScriptFile[] {
  const files = form.files.filter((file) => file.field === field).map(({ name, bytes }) => ({
    name,
    bytes,
  }));
  if (!files.length) {
    throw new Refusal(400, "no_file", 'Choose a file. A program sends it in the field "file".');
  }
  // In a batch, a file that is too large gets a result of its own.
  if (files.length === 1) checkFileSize(files[0].name, files[0].bytes.length);
  return files;
}
