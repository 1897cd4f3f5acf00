import { InputError } from "../../script/model/input_error.ts";
import type { Upload } from "./describe_upload.ts";
import type { Labels, Summary } from "./entry.ts";
import { parseLabels } from "./labels.ts";
import { newIdentity, newToken } from "../access/tokens.ts";
import type { ScriptFile } from "../../script/files/sibling_axes.ts";
import { MEGABYTE } from "../../script/model/limits.ts";
import { formatCount } from "../../script/model/wording.ts";
import { Refusal } from "../http/refusal.ts";
import type { Context } from "../host/types.ts";
import { setCookie } from "../http/cookies.ts";
import { asRefusal } from "../http/errors.ts";
import { filesOf, type Form } from "../http/read_form.ts";
import type { ParameterNames } from "../http/read_parameters.ts";

export interface Added {
  entry: Summary;
  editToken: string;
  warnings: string[];
}

/** How one script of an upload went. */
export type UploadResult = { name: string } & ({ added: Added } | { refusal: Refusal });

/** What an upload takes. */
export const UPLOAD_PARAMETERS: ParameterNames = {
  single: ["title", "visibility", "from"],
  lists: ["tags"],
  files: ["file"],
};

/** The labels in an upload form. An empty field means "as the file says". */
export function labelsOf(fields: URLSearchParams): Partial<Labels> {
  const typed = (name: string): string | undefined => fields.get(name)?.trim() || undefined;
  return parseLabels({
    title: typed("title"),
    tags: fields.getAll("tags").filter((text) => text.trim()).join() || undefined,
    visibility: typed("visibility"),
  });
}

/** Stores the one script in `files`. */
export async function addScript(
  ctx: Context,
  files: ScriptFile[],
  labels: Partial<Labels>,
  from?: string,
): Promise<Added> {
  return await store(ctx, await ctx.state.work.run("describe", { files, labels, from }));
}

/** Stores every script in an upload form. One that fails does not stop the rest. */
export async function addScripts(ctx: Context, form: Form): Promise<UploadResult[]> {
  const request = {
    labels: labelsOf(form.fields),
    from: form.fields.get("from") || undefined,
    files: filesOf(form),
  };
  const results: UploadResult[] = [];
  for (const { name, upload, error } of await ctx.state.work.run("describeEach", request)) {
    try {
      if (!upload) throw new InputError(error.code, error.message);
      results.push({ name, added: await store(ctx, upload) });
    } catch (failure) {
      results.push({ name, refusal: asRefusal(failure) });
    }
    // SQLite answers without waiting, so other requests get no turn unless one is given.
    await new Promise((resume) => setTimeout(resume));
  }
  return results;
}

async function store(ctx: Context, upload: Upload): Promise<Added> {
  const { catalog, settings, viewer, headers } = ctx.state;
  const { identity, editToken } = newIdentity(viewer.ownerToken ??= newToken());
  if (
    !await catalog.add(
      [{ upload, identity }],
      viewer.isAdmin ? Infinity : settings.storageLimitBytes,
    )
  ) {
    const limit = formatCount(settings.storageLimitBytes / MEGABYTE);
    const message = `${
      upload.files[0].name
    }: The catalog is full; its storage limit is ${limit} MB. Ask its admin.`;
    throw new Refusal(413, "storage_full", message);
  }
  if (!headers.has("Set-Cookie")) setCookie(ctx, "owner", viewer.ownerToken);
  // The script is stored, so nothing that fails from here on may be reported as a failure.
  const twins = await catalog.twinWarnings(identity.id).catch(() => []);
  const entry = {
    id: identity.id,
    createdAt: identity.createdAt,
    ...upload.labels,
    stats: upload.stats,
  };
  return {
    entry,
    editToken,
    warnings: [...upload.details.warnings, ...upload.notes ?? [], ...twins],
  };
}
