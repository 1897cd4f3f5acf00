import type { Admin } from "./access/admin.ts";
import type { Passes } from "./access/passes.ts";
import type { SignedLinks } from "./access/signed_links.ts";
import type { Library } from "./library/library.ts";
import type { Players } from "./players/players.ts";
import type { Catalog } from "./catalog/catalog.ts";
import type { MeasuringBacklog } from "./catalog/measuring_backlog.ts";
import type { Entry } from "./catalog/entry.ts";
import type { BodyMemoryBudget } from "./http/body_memory_budget.ts";
import type { RateLimits } from "./access/rate_limit.ts";
import type { Settings } from "./startup/settings.ts";
import type { Viewer } from "./access/viewer.ts";
import type { RequestWork, WorkQueue } from "./work/work_queue.ts";

/** What all requests share. */
export interface Services {
  settings: Settings;
  catalog: Catalog;
  backlog: MeasuringBacklog;
  admin: Admin;
  passes: Passes;
  links: SignedLinks;
  /** Absent without `MEDIA_DIRS`. */
  library?: Library;
  players: Players;
  workQueue: WorkQueue;
  limits: RateLimits;
  bodyMemory: BodyMemoryBudget;
}

/** `ctx.state`: the services, and what one request has found out. */
export interface State extends Omit<Services, "workQueue"> {
  work: RequestWork;
  /** The scheme and host that links to this server start with. */
  origin: string;
  isHttps: boolean;
  /** What the rate limits count by. */
  address: string;
  viewer: Viewer;
  /** Added to the response, whatever it turns out to be. */
  headers: Headers;
  /** What the client should hear of. Any response has them in the header `Scriptdeck-Notes`. */
  warnings: string[];
  /** Run when the response is ready. */
  cleanUps: (() => void)[];
  /** The entry that was last asked for, so that one request reads it once. */
  entry?: Entry;
  /** Set by a handler, and rendered by `_app.tsx`. */
  head?: Head;
}

export interface Head {
  title: string;
  description?: string;
  /** For link previews: the page's own address and a picture. */
  preview?: { url: string; image: string };
  noindex?: boolean;
  /** For a page that fills the screen, as a player does. */
  wide?: boolean;
}

export function createState({ workQueue, ...services }: Services, request: Request): State {
  const unknown = { origin: "", isHttps: false, address: "", viewer: { isAdmin: false } };
  const work = workQueue.forRequest(request);
  return { ...services, ...unknown, work, headers: new Headers(), warnings: [], cleanUps: [] };
}
