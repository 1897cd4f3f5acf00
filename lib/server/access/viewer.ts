import type { Entry } from "../catalog/entry.ts";
import type { Pass } from "./passes.ts";
import { tokenMatches } from "./tokens.ts";
import type { Settings } from "../startup/settings.ts";

/** What a request has shown about who sends it. There are no accounts. */
export interface Viewer {
  isAdmin: boolean;
  /** From a code, a session or a signed link. */
  pass?: Pass;
  /** From the cookie that an upload leaves. */
  ownerToken?: string;
  /** Not yet checked against any script. */
  editToken?: string;
}

/** The part of a request's state that these rules look at. */
interface Visit {
  viewer: Viewer;
  settings: Settings;
}

// `enforceAccess` decides by these. Pages ask them too, so as to offer only what will work.

export function mayBrowse({ viewer, settings }: Visit): boolean {
  return viewer.isAdmin || settings.access !== "private";
}

export function mayUpload({ viewer, settings }: Visit): boolean {
  return viewer.isAdmin || settings.access === "open";
}

/** In every mode: whoever put a script here can take it down. */
export function mayEdit({ viewer }: Visit, entry: Pick<Entry, "ownerHash" | "tokenHash">): boolean {
  return viewer.isAdmin || tokenMatches(viewer.ownerToken, entry.ownerHash) ||
    tokenMatches(viewer.editToken, entry.tokenHash);
}

/** In every mode, the library and the external players are for these alone. */
export function isAdminOrPass({ viewer }: Pick<Visit, "viewer">): boolean {
  return viewer.isAdmin || viewer.pass !== undefined;
}

export function maySeeLibrary(visit: Visit): boolean {
  return isAdminOrPass(visit) && visit.settings.mediaDirs.length > 0;
}
