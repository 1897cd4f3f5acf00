import type { Markers } from "../../script/model/chapters.ts";
import type { Stats } from "../../script/model/stats.ts";

export type Visibility = "listed" | "unlisted";

/** What an uploader can choose about a script. */
export interface Labels {
  title: string;
  tags: string[];
  visibility: Visibility;
}

/** A script as a list shows it. */
export interface Summary extends Labels {
  id: string;
  /** Unix time in ms. */
  createdAt: number;
  stats: Stats;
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
}

/** What makes an entry that entry, and who may change it. A backup keeps all of it. */
export interface Identity extends Pick<Summary, "id" | "createdAt"> {
  tokenHash: string;
  /** Null when no browser uploaded it. */
  ownerHash: string | null;
}

/** A script as its own page knows it. */
export interface Entry extends Summary, Identity {
  /** What it adds to the total that the storage limit is about. */
  sizeBytes: number;
  details: Details;
}
