import type { JSX } from "preact";
import { Button, LinkButton } from "@/components/Button.tsx";
import { ConfirmDeletion } from "@/components/catalog/ConfirmDeletion.tsx";
import { DuplicateGroup, type DuplicateGroupProps } from "@/components/catalog/DuplicateGroup.tsx";
import { OutcomeNotice } from "@/components/catalog/OutcomeNotice.tsx";
import { EmptyState } from "@/components/EmptyState.tsx";
import { Notice } from "@/components/Notice.tsx";
import { PageTitle } from "@/components/Text.tsx";
import { LIMITS } from "@/lib/script/model/limits.ts";
import { counted } from "@/lib/script/model/wording.ts";
import { type Confirmation, confirmationFor } from "@/lib/server/catalog/selection.ts";
import type { Handlers, PageProps } from "@/lib/server/host/types.ts";
import { readFields } from "@/lib/server/http/read_form.ts";

const PATH = "/admin/duplicates";
const HEAD = { title: "Duplicates", noindex: true };
const SHOWN = { groups: 25, inGroup: 10 };
const MEASURING_WAIT_MS = 3000;

interface Overview {
  shown: DuplicateGroupProps[];
  groups: number;
  page: number;
  unmeasured: number;
}

type Data = Overview | { confirmation: Confirmation };

export const handler: Handlers<Data> = {
  async GET({ url, state }) {
    const { catalog, backlog } = state;
    state.head = HEAD;
    const unmeasured = await backlog.catchUp(MEASURING_WAIT_MS);
    const groups = await catalog.duplicates();
    const lastPage = Math.ceil(groups.length / SHOWN.groups);
    const page = Math.max(
      1,
      Math.min(Math.floor(Number(url.searchParams.get("page"))) || 1, lastPage),
    );
    const onPage = groups.slice((page - 1) * SHOWN.groups, page * SHOWN.groups);
    const shown = await Array.fromAsync(onPage, async (ids) => {
      const entries = await Array.fromAsync(ids.slice(0, SHOWN.inGroup), (id) => catalog.find(id));
      return { entries: entries.flatMap((entry) => entry ?? []), size: ids.length };
    });
    return { data: { shown, groups: groups.length, page, unmeasured } };
  },
  /** `keep` is the entry to keep of its group, or "suggested" for the first of every group. */
  async POST(ctx) {
    const { catalog } = ctx.state;
    const fields = await readFields(ctx);
    const keep = fields.get("keep") ?? "";
    const others = (await catalog.duplicates()).flatMap((ids) => {
      if (keep === "suggested") return ids.slice(1);
      return ids.includes(keep) ? ids.filter((id) => id !== keep) : [];
    });
    const entries = await catalog.outlines(others.slice(0, LIMITS.bulkMatches));
    if (!entries.length) return ctx.redirect(PATH, 303);
    ctx.state.head = HEAD;
    const confirmation = confirmationFor(entries, fields);
    if (confirmation) return { data: { confirmation } };
    const deleted = await catalog.remove(entries.map(({ id }) => id));
    return ctx.redirect(`${PATH}?deleted=${deleted}&page=${Number(fields.get("page")) || 1}`, 303);
  },
};

export default function Duplicates({ data, url }: PageProps<Data>): JSX.Element {
  if ("confirmation" in data) {
    return <ConfirmDeletion {...data.confirmation} action={PATH} back={PATH} />;
  }
  const { shown, groups, page, unmeasured } = data;
  return (
    <div class="mx-auto flex w-full max-w-4xl flex-col gap-6">
      <OutcomeNotice url={url} />
      <PageTitle title="Duplicates">
        Scripts with the same motion, whatever their format or metadata, and beat lists with the
        name of a funscript.
      </PageTitle>
      <Notice tone="info">
        {unmeasured > 0 &&
          `Still measuring ${
            counted(unmeasured, "script")
          } from before the upgrade. Come back for the rest.`}
      </Notice>
      {groups
        ? (
          <form method="post" action={PATH} class="flex flex-col gap-4">
            <input type="hidden" name="page" value={page} />
            <div class="flex flex-wrap items-center justify-between gap-2">
              <h2 class="font-semibold">{counted(groups, "group")}</h2>
              <Button type="submit" look="primary" name="keep" value="suggested">
                Keep the suggested one of each
              </Button>
            </div>
            <ul class="flex flex-col gap-4">
              {shown.map((group, i) => <DuplicateGroup key={i} {...group} />)}
            </ul>
            <div class="flex justify-center gap-2">
              {page > 1 && <LinkButton href={`${PATH}?page=${page - 1}`}>Previous page</LinkButton>}
              {page * SHOWN.groups < groups && (
                <LinkButton rel="next" href={`${PATH}?page=${page + 1}`}>Next page</LinkButton>
              )}
            </div>
          </form>
        )
        : (
          <EmptyState heading={<h2>No duplicates</h2>} text="Each script is in the catalog once.">
            <LinkButton href="/">Go to the catalog</LinkButton>
          </EmptyState>
        )}
    </div>
  );
}
