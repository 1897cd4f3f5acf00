import type { JSX } from "preact";
import { About } from "@/components/About.tsx";
import { RevisionList } from "@/components/catalog/RevisionList.tsx";
import { LibraryOffer } from "@/components/library/LibraryOffer.tsx";
import { Notice } from "@/components/Notice.tsx";
import { Hint, Link } from "@/components/Text.tsx";
import { ScriptPlayer, type ScriptPlayerProps } from "@/islands/ScriptPlayer.tsx";
import type { Entry, RevisionSummary } from "@/lib/server/catalog/entry.ts";
import { summarizeFindings } from "@/lib/script/checks/count_findings.ts";
import { InputError } from "@/lib/script/model/input_error.ts";
import { formatDuration, parseTimestamp } from "@/lib/script/model/timestamp.ts";
import { counted, formatCount } from "@/lib/script/model/wording.ts";
import type { Handlers, PageProps } from "@/lib/server/host/types.ts";
import { mayBrowse, mayEdit, mayUpload } from "@/lib/server/access/viewer.ts";
import {
  requestedConversion,
  requestedEntry,
  requestedRevision,
  revisionIn,
} from "@/lib/server/catalog/stored_script.ts";
import { describeAmbiguity } from "@/lib/script/options/parse_number.ts";
import { libraryVideosFor } from "@/lib/server/library/catalog_matches.ts";
import { recipeQuery } from "@/lib/script/options/recipe_text.ts";

interface Data {
  entry: Entry;
  revisions: RevisionSummary[];
  player: ScriptPlayerProps;
  /** Present straight after the upload. */
  uploadWarnings?: string[];
}

const PREVIEW = { width: "1200", height: "400", background: "dark" };

export const handler: Handlers<Data> = {
  async GET(ctx) {
    const { state, url: { searchParams } } = ctx;
    const entry = await requestedRevision(ctx, searchParams);
    const revisions = await state.catalog.revisions(await requestedEntry(ctx));
    const revision = revisionIn(searchParams)?.toString();
    const { id, details } = entry;
    const doubt = describeAmbiguity(searchParams.get("t") ?? "");
    if (doubt) throw new InputError("invalid_parameter", `t: ${doubt}`);
    const steps = searchParams.getAll("step").filter(Boolean);
    // Without steps, everything that the page shows was stored at upload.
    const { stats, markers, findings } = steps.length
      ? await state.work.run("summarize", requestedConversion(ctx, entry))
      : { ...details, stats: entry.stats };

    const link = `${state.origin}/scripts/${id}`;
    // Chat apps keep a preview's picture by its address, so each revision needs its own.
    const picture = { ...PREVIEW, revision: entry.lastRevision > 1 ? String(entry.revision) : "" };
    state.head = {
      title: entry.title,
      description: `${formatDuration(stats.durationMs)} · ${counted(stats.actions, "action")} · ` +
        `${formatCount(stats.averageSpeed)} units/s on average`,
      preview: {
        url: link + recipeQuery(steps, { revision }),
        image: `${link}/heatmap.png${recipeQuery(steps, picture)}`,
      },
      noindex: entry.visibility === "unlisted",
      wide: true,
    };
    const byline = [
      entry.creator && `By ${entry.creator}`,
      revisions.length > 1 && `Revision ${entry.revision}`,
      entry.visibility === "unlisted" && "Unlisted",
    ];
    const player: ScriptPlayerProps = {
      id,
      revision,
      title: entry.title,
      subtitle: byline.filter(Boolean).join(" · "),
      tags: entry.tags,
      origin: state.origin,
      fileNames: details.files.map(({ name }) => name),
      steps,
      stats,
      markers,
      findings: findings && summarizeFindings(findings),
      startMs: parseTimestamp(searchParams.get("t")) || 0,
      mayEdit: mayEdit(state, entry),
      maySave: mayUpload(state),
    };
    const uploadWarnings = searchParams.has("added") && mayEdit(state, entry)
      ? [...details.warnings, ...mayBrowse(state) ? await state.catalog.twinWarnings(id) : []]
      : undefined;
    return { data: { entry, revisions, player, uploadWarnings } };
  },
};

export default function Script({ data, state }: PageProps<Data>): JSX.Element {
  const { entry, revisions, player, uploadWarnings } = data;
  const isEditor = mayEdit(state, entry);
  const link = state.head!.preview!.url;
  return (
    <>
      {uploadWarnings && (
        <Notice tone={uploadWarnings.length ? "warning" : "good"} items={uploadWarnings}>
          <strong>Uploaded.</strong> This page is its link to share.
        </Notice>
      )}
      {entry.revision < entry.newestRevision && (
        <Notice tone="info">
          This is revision {entry.revision}.{" "}
          <Link href={`/scripts/${entry.id}`}>
            See the newest, revision {entry.newestRevision}
          </Link>.
        </Notice>
      )}
      <LibraryOffer scriptId={entry.id} videos={libraryVideosFor(state, entry)} />
      <ScriptPlayer {...player} />
      <noscript>
        <Hint>
          Link to share: <Link href={link}>{link}</Link>
        </Hint>
      </noscript>
      <About entry={entry} />
      {revisions.length > 1 && (
        <RevisionList id={entry.id} revisions={revisions} isEditor={isEditor} />
      )}
      {!isEditor && (
        <Hint>
          Is this your upload?{" "}
          <Link rel="nofollow" href={`/scripts/${entry.id}/unlock`}>Edit it with its token</Link>.
        </Hint>
      )}
    </>
  );
}
