import type { JSX } from "preact";
import type { StoredDraft } from "@/lib/browser/editor/files/draft_store.ts";
import type { Drafts } from "@/lib/browser/editor/files/drafts.ts";
import { stemOf } from "@/lib/script/files/file_name.ts";
import { counted } from "@/lib/script/model/wording.ts";
import { Button } from "../Button.tsx";
import { Notice } from "../Notice.tsx";
import type { EditorProps } from "./CommandButton.tsx";

/** Offers the unsaved work that a closed or crashed tab left behind. */
export function DraftOffers({ editor, drafts }: EditorProps & { drafts: Drafts }): JSX.Element {
  return (
    <>
      {drafts.offered.value.map((draft) => (
        <Notice key={draft.id} tone="warning">
          <div class="-my-1 flex flex-wrap items-center justify-end gap-2">
            <p class="min-w-0 flex-1 basis-48">
              <strong>{draft.origin.entry?.title ?? stemOf(draft.origin.name)}</strong>
              {` has an unsaved draft: ${describe(draft)}.`}
            </p>
            <Button look="primary" onClick={() => editor.attempt(() => drafts.restore(draft))}>
              Restore
            </Button>
            <Button
              onClick={() =>
                editor.confirm("Discard this draft for good?") && drafts.discard(draft)}
            >
              Discard
            </Button>
            <Button look="quiet" onClick={() => drafts.putAside(draft)}>Not now</Button>
          </div>
        </Notice>
      ))}
    </>
  );
}

function describe({ axes, keptAt }: StoredDraft): string {
  const count = axes.reduce((sum, { times }) => sum + times.length, 0);
  const when = new Date(keptAt).toLocaleString([], { dateStyle: "medium", timeStyle: "short" });
  return `${counted(count, "action")}, ${when}`;
}
