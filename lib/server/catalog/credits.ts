// An entry's credits: what its files state, what was edited, and how both carry over revisions.
import type { Credits } from "../../script/model/credits.ts";
import { LIMITS } from "../../script/model/limits.ts";
import type { Details } from "./entry.ts";
import { plainText } from "./labels.ts";

const CREDIT_NAMES = ["description", "creator", "performers", "videoUrl"] as const;

export function pickCredits({ description, creator, performers, videoUrl }: Credits): Credits {
  return { description, creator, performers, videoUrl };
}

/** How much text the credits are. */
export function creditsLength({ description, creator, performers, videoUrl }: Credits): number {
  return [description, creator, ...performers, videoUrl].join("").length;
}

/** The credits that a script's files state. */
export function creditsIn({ description, creator, performers, links }: Details): Credits {
  const videoUrl = links.find(({ label }) => label === "Video")?.url ?? "";
  return {
    // An older release kept control characters in a description.
    description: plainText(description),
    creator,
    performers,
    videoUrl: videoUrl.length <= LIMITS.urlLength ? videoUrl : "",
  };
}

/** The credits in which an entry differs from its files. Undefined when there are none. */
export function editedCredits(entry: Credits & { details: Details }): Partial<Credits> | undefined {
  const stated = creditsIn(entry.details);
  const edited = CREDIT_NAMES.filter((name) => !isSame(entry, stated, name));
  return edited.length ? pickSome(entry, edited) : undefined;
}

/**
 * An entry's credits once it has other files. What was edited stays, and so does what they lack.
 * `earlier` is what its past revisions state, the later ones first. A credit that was carried over
 * from there does not count as edited.
 */
export function creditsAfterRevision(
  entry: Credits & { details: Details },
  next: Details,
  earlier: readonly Credits[],
): Credits {
  const stated = creditsIn(next);
  const sources = [creditsIn(entry.details), ...earlier];
  const followed = CREDIT_NAMES.filter((name) => {
    const source = sources.find((credits) => credits[name].length) ?? sources[0];
    return stated[name].length && isSame(entry, source, name);
  });
  return { ...pickCredits(entry), ...pickSome(stated, followed) };
}

/** An entry's credits once its newest revision is deleted: what those files brought goes too. */
export function creditsAfterUndo(
  entry: Credits & { details: Details },
  before: Credits = entry,
): Credits {
  const stated = creditsIn(entry.details);
  const brought = CREDIT_NAMES.filter((name) => stated[name].length && isSame(entry, stated, name));
  return { ...pickCredits(entry), ...pickSome(before, brought) };
}

function isSame(a: Credits, b: Credits, name: keyof Credits): boolean {
  return JSON.stringify(a[name]) === JSON.stringify(b[name]);
}

function pickSome(credits: Credits, names: readonly (keyof Credits)[]): Partial<Credits> {
  return Object.fromEntries(names.map((name) => [name, credits[name]]));
}
