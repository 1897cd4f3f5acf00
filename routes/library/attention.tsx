import type { JSX } from "preact";
import { Button, LinkButton } from "@/components/Button.tsx";
import { ActionForm } from "@/components/library/ActionForm.tsx";
import { Chip } from "@/components/library/Chip.tsx";
import { ConcernCard } from "@/components/library/ConcernCard.tsx";
import { OfflineFolders } from "@/components/library/OfflineFolders.tsx";
import { PageTitle, Placeholder } from "@/components/Text.tsx";
import { formatCount } from "@/lib/script/model/wording.ts";
import { choiceOption, numberOption, pickOptions } from "@/lib/script/options/options.ts";
import type { Handlers, PageProps } from "@/lib/server/host/types.ts";
import { formerRoots, offlineFolders } from "@/lib/server/library/pages/away_folders.ts";
import { libraryOf } from "@/lib/server/library/requested_video.ts";
import {
  ATTENTION_KINDS,
  type AttentionKind,
  type Concern,
  findConcerns,
} from "@/lib/server/library/suggestions/attention.ts";

const PAGE_SIZE = 20;
const KINDS = Object.keys(ATTENTION_KINDS) as AttentionKind[];
const OPTIONS = {
  show: choiceOption({
    label: "Show",
    choices: { ...ATTENTION_KINDS, first: "" },
    default: "first",
  }),
  page: numberOption({ label: "Page", min: 1, max: 1e6, whole: true, default: 1 }),
};

interface Data {
  kind: AttentionKind;
  page: number;
  pages: number;
  counts: number[];
  concerns: Concern[];
}

export const handler: Handlers<Data> = {
  GET({ state, url }) {
    state.head = { title: "Needs attention", noindex: true };
    const { show, page: asked } = pickOptions(OPTIONS, url.searchParams);
    const all = findConcerns(libraryOf(state));
    const kind = show === "first" ? KINDS.find((kind) => all[kind].length) ?? KINDS[0] : show;
    const pages = Math.max(1, Math.ceil(all[kind].length / PAGE_SIZE));
    const page = Math.min(asked, pages);
    const concerns = all[kind].slice(PAGE_SIZE * (page - 1), PAGE_SIZE * page).map((get) => get());
    return { data: { kind, page, pages, counts: KINDS.map((kind) => all[kind].length), concerns } };
  },
};

export default function Attention({ data, state }: PageProps<Data>): JSX.Element {
  const { kind, page, pages, counts, concerns } = data;
  const { viewer } = state;
  const library = libraryOf(state);
  const linkTo = (page: number): string => `/library/attention?show=${kind}&page=${page}`;
  return (
    <>
      <PageTitle title="Needs attention">
        A pair that you make here is kept on the server. No file is renamed.
      </PageTitle>
      <OfflineFolders
        folders={[...offlineFolders(library, viewer), ...formerRoots(library, viewer)]}
        offersToForget={viewer.isAdmin}
      />
      <nav aria-label="Kinds" class="flex flex-wrap gap-1.5">
        {KINDS.map((each, i) => (
          <Chip key={each} href={`/library/attention?show=${each}`} isOn={each === kind}>
            {ATTENTION_KINDS[each]} · {formatCount(counts[i])}
          </Chip>
        ))}
      </nav>
      {kind === "missing" && viewer.isAdmin && concerns.length > 0 && (
        <ActionForm action="/library/forget" fields={{}}>
          <Button type="submit" class="w-fit">Forget the missing videos</Button>
        </ActionForm>
      )}
      {concerns.length
        ? (
          <ul class="flex flex-col gap-3">
            {concerns.map((concern, i) => (
              <ConcernCard key={i} concern={concern} back={linkTo(page)} />
            ))}
          </ul>
        )
        : <Placeholder>There are none.</Placeholder>}
      <div class="flex justify-center gap-2">
        {page > 1 && <LinkButton rel="prev" href={linkTo(page - 1)}>Previous page</LinkButton>}
        {page < pages && <LinkButton rel="next" href={linkTo(page + 1)}>Next page</LinkButton>}
      </div>
    </>
  );
}
