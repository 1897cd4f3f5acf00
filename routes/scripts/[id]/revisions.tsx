import type { JSX } from "preact";
import { ReplaceFiles } from "@/components/catalog/ReplaceFiles.tsx";
import { type Changes, RevisionChanges } from "@/components/catalog/RevisionChanges.tsx";
import { RevisionList } from "@/components/catalog/RevisionList.tsx";
import { Notice } from "@/components/Notice.tsx";
import { Link, PageTitle } from "@/components/Text.tsx";
import { mayEdit } from "@/lib/server/access/viewer.ts";
import type { Entry, RevisionSummary } from "@/lib/server/catalog/entry.ts";
import {
  compareRevisions,
  replaceFiles,
  restoreRevision,
} from "@/lib/server/catalog/revise_script.ts";
import { entryAt, requestedEntry, revisionIn } from "@/lib/server/catalog/stored_script.ts";
import type { Context, Handlers, PageProps } from "@/lib/server/host/types.ts";
import { asRefusal } from "@/lib/server/http/errors.ts";
import { readParameters } from "@/lib/server/http/read_parameters.ts";

interface Data {
  entry: Entry;
  revisions: RevisionSummary[];
  changes?: Changes;
  /** After a replacement that was refused. */
  refused?: { note?: string; error: string };
}

const PARAMETERS = { single: ["note", "from", "restore", "delete"], files: ["file"] };

async function historyOf(ctx: Context): Promise<Data> {
  const entry = await requestedEntry(ctx);
  ctx.state.head = { title: `Revisions of ${entry.title}`, noindex: true };
  return { entry, revisions: await ctx.state.catalog.revisions(entry) };
}

export const handler: Handlers<Data> = {
  async GET(ctx) {
    const { state, url: { searchParams } } = ctx;
    const { entry, revisions } = await historyOf(ctx);
    const newer = revisionIn(searchParams, "newer") ?? entry.revision;
    const older = revisionIn(searchParams, "older") ??
      revisions.find(({ revision }) => revision < newer)?.revision;
    if (!older) return { data: { entry, revisions } };
    const comparison = await compareRevisions(
      ctx,
      await entryAt(state, entry, older),
      await entryAt(state, entry, newer),
    );
    return { data: { entry, revisions, changes: { ...comparison, older, newer } } };
  },
  async POST(ctx) {
    const { params: { id }, state } = ctx;
    const form = await readParameters(ctx, PARAMETERS);
    const restored = revisionIn(form.fields, "restore");
    const deleted = revisionIn(form.fields, "delete");
    const showHistory = (query: string): Response =>
      ctx.redirect(`/scripts/${id}/revisions?${query}`, 303);
    if (deleted) {
      await state.catalog.removeRevision(id, deleted);
      return showHistory("deleted");
    }
    if (restored) {
      await restoreRevision(ctx, await entryAt(state, await requestedEntry(ctx), restored));
      return showHistory("added");
    }
    try {
      await replaceFiles(ctx, form);
      return showHistory("added");
    } catch (error) {
      const { status, headers, message } = asRefusal(error);
      const refused = { note: form.fields.get("note") ?? "", error: message };
      return { status, headers, data: { ...await historyOf(ctx), refused } };
    }
  },
};

export default function Revisions({ data, url, state }: PageProps<Data>): JSX.Element {
  const { entry, revisions, changes, refused } = data;
  const { id, title, revision, details: { warnings } } = entry;
  const isEditor = mayEdit(state, entry);
  const replaceForm = isEditor && <ReplaceFiles id={id} {...refused} />;
  return (
    <div class="mx-auto flex w-full max-w-4xl flex-col gap-6">
      {url.searchParams.has("added") && (
        <Notice tone={warnings.length ? "warning" : "good"} items={warnings}>
          The script's link now shows revision {revision}.
        </Notice>
      )}
      <Notice tone="good">{url.searchParams.has("deleted") && "The revision is deleted."}</Notice>
      <PageTitle title="Revisions">
        Of <Link href={`/scripts/${id}`}>{title}</Link>
      </PageTitle>
      {refused && replaceForm}
      {changes && (
        <RevisionChanges
          id={id}
          changes={changes}
          revisions={revisions.map((item) => item.revision)}
        />
      )}
      <RevisionList id={id} revisions={revisions} isEditor={isEditor} />
      {!refused && replaceForm}
    </div>
  );
}
