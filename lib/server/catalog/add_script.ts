import { InputError } from "../../script/model/input_error.ts";
import type { Upload } from "./describe_upload.ts";
import type { Labels, Summary } from "./entry.ts";
import { LABEL_PARAMETERS, parseLabels, typedLabels } from "./labels.ts";
import { newIdentity, newToken } from "../access/tokens.ts";
import type { ScriptFile } from "../../script/files/sibling_axes.ts";
import type { Refusal } from "../http/refusal.ts";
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
  single: [...LABEL_PARAMETERS.single, "from"],
  lists: LABEL_PARAMETERS.lists,
  files: ["file"],
};

/** The labels in an upload form. An empty field means "as the file says". */
export function labelsOf(fields: URLSearchParams): Partial<Labels> {
  const filled = new URLSearchParams([...fields].filter(([, text]) => text.trim()));
  return parseLabels(typedLabels(filled));
}

/** The total that this request may take the catalog's stored bytes to. */
export function storageLimit({ state: { viewer, settings } }: Context): number {
  return viewer.isAdmin ? Infinity : settings.storageLimitBytes;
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

/** Stores a few generated scripts, each with the tag "sample". */
export async function addSamples(ctx: Context): Promise<void> {
  for (const upload of await ctx.state.work.run("describeSamples", {})) await store(ctx, upload);
}

async function store(ctx: Context, upload: Upload): Promise<Added> {
  const { catalog, viewer, headers } = ctx.state;
  const { identity, editToken } = newIdentity(viewer.ownerToken ??= newToken());
  await catalog.add([{ upload, identity }], storageLimit(ctx));
  if (!headers.has("Set-Cookie")) setCookie(ctx, "owner", viewer.ownerToken);
  // The script is stored, so nothing that fails from here on may be reported as a failure.
  const twins = await catalog.twinWarnings(identity.id).catch(() => []);
  const entry = {
    id: identity.id,
    createdAt: identity.createdAt,
    ...upload.labels,
    revision: 1,
    stats: upload.stats,
  };
  return {
    entry,
    editToken,
    warnings: [...upload.details.warnings, ...upload.notes ?? [], ...twins],
  };
}
