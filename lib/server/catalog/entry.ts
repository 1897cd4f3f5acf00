import type { FindingCounts } from "../../script/checks/count_findings.ts";
import type { Markers } from "../../script/model/chapters.ts";
import type { Credits } from "../../script/model/credits.ts";
import type { Stats } from "../../script/model/stats.ts";
import type { ScriptFile } from "../../script/files/sibling_axes.ts";

export type Visibility = "listed" | "unlisted";

/** What an uploader can choose about a script. */
export interface Labels extends Credits {
  title: string;
  tags: string[];
  visibility: Visibility;
}

/** The figures that a list shows. */
export interface Figures {
  stats: Stats;
  /** When the main axis never moves: the axis that the thumbnail shows in its place. */
  liveliest?: { axis: string; stats: Stats };
}

/** A script as a list shows it. */
export interface Summary extends Labels, Figures {
  id: string;
  /** Unix time in ms. */
  createdAt: number;
  revision: number;
}

/** What the uploaded files say, cut to fit a page. */
export interface Details {
  /** The main file first, each with what it was read as. An unreadable axis has no format. */
  files: { name: string; format?: string }[];
  warnings: string[];
  creator: string;
  description: string;
  performers: string[];
  /** Only http and https addresses. */
  links: { label: string; url: string }[];
  markers: Markers;
  /** Of the checks with their default device. Absent until an older script is measured. */
  findings?: FindingCounts;
}

/** What makes an entry that entry, and who may change it. A backup keeps all of it. */
export interface Identity extends Pick<Summary, "id" | "createdAt"> {
  tokenHash: string;
  /** Null when no browser uploaded it. */
  ownerHash: string | null;
}

/** What was worked out from a script's files when they were uploaded. */
export interface Facts extends Figures {
  details: Details;
  /** The same for the same bytes. */
  contentHash: string;
  /** The same for the same actions. Null until a script from an older release is measured. */
  motionHash: string | null;
}

/** A script's files, with all that is kept beside them. */
export interface Content extends Facts {
  files: ScriptFile[];
  thumbnail: Uint8Array;
}

/** Which version of an entry's files this is. */
export interface RevisionLabel {
  /** The first is 1. A number is never used again, so a pinned link never shows other files. */
  revision: number;
  note: string;
  /** Unix time in ms. */
  revisedAt: number;
}

/** What only a revision other than the newest has. */
export interface Superseded {
  /** The entry's credits when the next revision came. They return if that one is deleted. */
  lastCredits?: Credits;
}

export interface Revision extends RevisionLabel, Facts {
  /** What it adds to the total that the storage limit is about. */
  sizeBytes: number;
}

/** A revision as the list of an entry's revisions shows it. */
export type RevisionSummary = Omit<Revision, "details"> & Superseded;

/** A script as its own page knows it, at one of its revisions. */
export interface Entry extends Summary, Identity, Revision {
  /** The one that its link shows. */
  newestRevision: number;
  /** The highest number that a revision has had, deleted ones included. */
  lastRevision: number;
}
