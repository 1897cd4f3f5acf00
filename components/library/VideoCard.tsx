import type { JSX } from "preact";
import { formatDuration } from "@/lib/script/model/timestamp.ts";
import { formatCount } from "@/lib/script/model/wording.ts";
import type { CardList } from "@/lib/server/library/pages/browse.ts";
import type { VideoCardData } from "@/lib/server/library/pages/video_card.ts";
import { CARD } from "../Card.tsx";
import { Icon } from "../Icon.tsx";

const BADGE = "rounded bg-[#000000b8] px-1.5 py-0.5 text-xs text-white";
const ABSENCE = { present: "", missing: "Missing", offline: "Offline" };

export function VideoGrid({ cards, search }: CardList): JSX.Element {
  const hasNamesake = (card: VideoCardData): boolean =>
    cards.some((other) => other !== card && other.title === card.title);
  return (
    <ul class="grid grid-cols-2 gap-3 sm:gap-4 md:grid-cols-3 lg:grid-cols-4">
      {cards.map((card) => (
        <VideoCard key={card.id} card={card} search={search} showsFolder={hasNamesake(card)} />
      ))}
    </ul>
  );
}

interface VideoCardProps {
  card: VideoCardData;
  search: string;
  showsFolder: boolean;
}

function VideoCard({ card, search, showsFolder }: VideoCardProps): JSX.Element {
  const { id, title, durationMs, speed, variants, axes } = card;
  const facts = [
    durationMs && formatDuration(durationMs),
    speed !== undefined && `${formatCount(speed)} units/s`,
    ABSENCE[card.status] || (!variants && "No script"),
  ];
  return (
    <li class={`${CARD} relative flex min-w-0 flex-col transition-colors hover:border-accent`}>
      <div class="order-last flex flex-col gap-0.5 px-3 py-2.5">
        <h3 class="truncate text-sm font-semibold">
          <a href={`/library/${id}${search}`} title={card.folder + title}>
            <span class="absolute inset-0 z-[1]" />
            {title}
          </a>
        </h3>
        {showsFolder && <p class="truncate text-xs text-muted">{card.folder.split("/").at(-2)}</p>}
        <p class="h-4 truncate text-xs text-muted">{facts.filter(Boolean).join(" · ")}</p>
      </div>
      <div class="relative aspect-[16/10] overflow-hidden rounded-t-[11px] bg-well">
        <Pictures {...card} />
        <p class="absolute inset-x-1.5 top-1.5 flex gap-1">
          {variants > 1 && <span class={BADGE}>{variants} scripts</span>}
          {axes.length > 0 && (
            <span class={BADGE}>+{axes.length === 1 ? axes[0] : `${axes.length} axes`}</span>
          )}
          {card.favourite && (
            <span role="img" aria-label="Favourite" class={`${BADGE} ml-auto !p-px`}>
              <Icon name="star" />
            </span>
          )}
        </p>
        {card.watched > 0 && (
          <div
            role="img"
            aria-label={`${Math.round(100 * card.watched)}% watched`}
            class="absolute bottom-0 h-1 bg-accent"
            style={{ width: `${(100 * card.watched).toFixed(1)}%` }}
          />
        )}
      </div>
    </li>
  );
}

/** The poster above the heatmap. Without a poster, the heatmap takes its place. */
function Pictures({ posterUrl, heatmapUrl, status }: VideoCardData): JSX.Element {
  if (!posterUrl && !heatmapUrl) {
    return (
      <div class="flex h-full items-center justify-center text-edge">
        <Icon name={status === "present" ? "play" : "close"} />
      </div>
    );
  }
  return (
    <div class="absolute inset-0 flex flex-col justify-center">
      {posterUrl && (
        <img src={posterUrl} alt="" loading="lazy" class="min-h-0 w-full flex-1 object-cover" />
      )}
      {heatmapUrl && (
        <img
          src={heatmapUrl}
          alt=""
          loading="lazy"
          class={`w-full ${posterUrl ? "h-[18%]" : "h-1/2"}`}
        />
      )}
    </div>
  );
}
