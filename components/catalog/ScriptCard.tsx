import type { JSX } from "preact";
import type { Summary } from "@/lib/server/catalog/entry.ts";
import { counted } from "@/lib/script/model/wording.ts";
import { Tags } from "../Tags.tsx";
import { figuresText } from "./figures_text.ts";
import { thumbnailAddress } from "./Thumbnail.tsx";

const SHOWN_TAGS = 6;

/** A script in a list. Its styles are `.script-card` in `fresh.config.ts`. */
export function ScriptCard({ entry }: { entry: Summary }): JSX.Element {
  const { id, title, tags, creator, stats } = entry;
  const about = [
    creator && `By ${creator}`,
    stats.axes.length > 0 && counted(stats.axes.length + 1, "axis", "axes"),
    entry.visibility === "unlisted" && "Unlisted",
  ].filter(Boolean).join(" · ");
  return (
    <li class="script-card">
      <img src={thumbnailAddress(entry)} alt="" loading="lazy" />
      <h2>
        <a href={`/scripts/${id}`} title={title}>{title}</a>
      </h2>
      <label>
        <input type="checkbox" name="id" value={id} aria-label={`Select ${title}`} />
      </label>
      {about && <p>{about}</p>}
      <p>{figuresText(entry)}</p>
      <Tags tags={tags.slice(0, SHOWN_TAGS)} />
    </li>
  );
}
