import type { Catalog } from "../catalog/catalog.ts";
import type { Settings } from "./settings.ts";
import type { WorkQueue } from "./work_queue.ts";

/** `ctx.state`: the services of the app, and what one request has found out. */
export interface State {
  settings: Settings;
  catalog: Catalog;
  work: WorkQueue;
  /** The scheme and host that links to this server start with. */
  origin: string;
  /** Set by a handler, and rendered by `_app.tsx`. */
  head?: Head;
}

export interface Head {
  title: string;
  description?: string;
  /** For link previews: the page's own address and a picture. */
  preview?: { url: string; image: string };
  noindex?: boolean;
}
