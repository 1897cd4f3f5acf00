import type { Method } from "../host/types.ts";

/**
 * What a request does. `pass` is for the admin too. `library` is `pass` on a server that has a
 * library, and `link` is a signed link to one of its videos. The last four are open to all, but
 * counted: `show` when it has steps, and `derive` also when it names a format or a revision, or its
 * script is large.
 */
export type Need =
  | "nothing"
  | "browse"
  | "upload"
  | "edit"
  /** As `edit`, and counted. */
  | "revise"
  /** Counted. Its scripts are named in its body, so `bulk_change.ts` checks who edits them. */
  | "bulk"
  | "admin"
  | "pass"
  | "library"
  | "library-admin"
  | "link"
  /** As `library`, but the route itself refuses, in the form that a headset can show. */
  | "headset"
  | "sign-in"
  | "convert"
  | "show"
  | "derive";

/** Every route. One that is missing here answers nobody. */
export const NEEDS: Record<string, Partial<Record<Method, Need>>> = {
  "/": { GET: "browse" },
  "/admin": { GET: "nothing", POST: "nothing" },
  "/admin/passes": { POST: "admin" },
  "/admin/passes/:id/delete": { POST: "admin" },
  "/admin/sign-in": { GET: "sign-in", POST: "sign-in" },
  "/admin/duplicates": { GET: "admin", POST: "admin" },
  "/bulk": { POST: "bulk" },
  "/convert": { GET: "nothing", POST: "convert" },
  "/deovr": { GET: "headset", POST: "headset" },
  "/deovr/:id": { GET: "headset", POST: "headset" },
  "/device": { GET: "nothing" },
  "/editor": { GET: "nothing" },
  "/follow": { GET: "pass", POST: "pass" },
  "/generate": { GET: "nothing", POST: "convert" },
  "/generate/save": { POST: "upload" },
  "/healthz": { GET: "nothing" },
  "/heresphere": { GET: "headset", POST: "headset" },
  "/heresphere/auth": { GET: "headset", POST: "headset" },
  "/heresphere/events/:link": { POST: "link" },
  "/heresphere/scan": { GET: "headset", POST: "headset" },
  "/heresphere/:id": { GET: "headset", POST: "headset" },
  "/library": { GET: "library" },
  "/library/attention": { GET: "library" },
  "/library/discreet": { POST: "library" },
  "/library/forget": { POST: "library-admin" },
  "/library/scan": { POST: "library-admin" },
  "/library/:id": { GET: "library" },
  "/library/:id/pair": { GET: "library", POST: "library" },
  "/library/:id/share": { POST: "library-admin" },
  "/library/:id/editor": { GET: "library" },
  "/library/:id/heatmap.png": { GET: "library" },
  "/library/:id/poster": { GET: "library" },
  "/media/:link/:name": { GET: "link" },
  "/media/:link/cover/:name": { GET: "link" },
  "/media/:link/scripts/:key/:name": { GET: "link" },
  "/media/:link/subtitles/:key/:name": { GET: "link" },
  "/mine": { GET: "nothing" },
  "/play": { GET: "nothing" },
  "/restim": { GET: "nothing", POST: "convert" },
  "/samples": { POST: "upload" },
  "/upload": { GET: "upload", POST: "upload" },
  "/scripts/:id": { GET: "show" },
  "/scripts/:id/copy": { POST: "upload" },
  "/scripts/:id/delete": { POST: "edit" },
  "/scripts/:id/download": { GET: "derive" },
  "/scripts/:id/download/:name": { GET: "derive" },
  "/scripts/:id/edit": { GET: "edit", POST: "edit" },
  "/scripts/:id/heatmap.png": { GET: "derive" },
  "/scripts/:id/heatmap.svg": { GET: "derive" },
  "/scripts/:id/original": { GET: "nothing" },
  "/scripts/:id/revisions": { GET: "convert", POST: "revise" },
  "/scripts/:id/thumbnail.png": { GET: "nothing" },
  "/scripts/:id/unlock": { GET: "nothing", POST: "sign-in" },
  "/api/bulk": { POST: "bulk" },
  "/api/convert": { POST: "convert" },
  "/api/inspect": { POST: "convert" },
  "/api/library": { GET: "library" },
  "/api/library/history": { DELETE: "library" },
  "/api/library/scan": { GET: "library", POST: "library-admin" },
  "/api/library/:id": { GET: "library", PATCH: "library" },
  "/api/passes": { GET: "admin", POST: "admin" },
  "/api/passes/:id": { DELETE: "admin" },
  "/api/players": { GET: "pass" },
  "/api/players/events": { GET: "pass" },
  "/api/players/time": { GET: "pass" },
  "/api/players/:name": { GET: "pass", POST: "pass" },
  "/api/players/:name/scripts": { GET: "pass" },
  "/api/players/:name/scripts/:key": { GET: "library" },
  "/api/restim": { POST: "convert" },
  "/api/scripts": { GET: "browse", POST: "upload" },
  "/api/scripts/:id": { GET: "nothing", PATCH: "edit", DELETE: "edit" },
  "/api/scripts/:id/file": { PUT: "revise" },
  "/api/scripts/:id/revisions": { GET: "nothing" },
  "/api/uploads": { POST: "upload" },
};
