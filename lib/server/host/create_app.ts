import { Hono, type MiddlewareHandler } from "hono";
import { compress } from "hono/compress";
import { etag } from "hono/etag";
import { secureHeaders } from "hono/secure-headers";
import { serveStatic } from "hono/serve-static";
import { type ComponentType, h } from "preact";
import { isLoopback } from "../startup/settings.ts";
import type { State } from "../state.ts";
import { htmlResponse } from "./html_response.ts";
import { HttpError } from "./http_error.ts";
import { createRenderer } from "./render_page.tsx";
import type * as T from "./types.ts";
import { setAssets } from "./asset.ts";

export interface AppOptions {
  manifest: T.Manifest;
  securityHeaders: Parameters<typeof secureHeaders>[0];
  /** Makes `ctx.state` for one request. */
  createState(request: Request): State;
  /** Hears of each response. `route` is a pattern, a static file's path, or null. */
  onResponse(method: string, route: string | null, status: number, elapsedMs: number): void;
}

type Env = { Bindings: Pick<T.Context, "info" | "route"> };

type AnyHandler = T.Handler<unknown> | T.Handlers<unknown>;

export type App = (req: Request, info: Deno.ServeHandlerInfo) => Response | Promise<Response>;

/** Serves the files of `routes/` by Fresh's conventions. Routes never see Hono. */
export function createApp({ manifest, securityHeaders, createState, onResponse }: AppOptions): App {
  const { routes } = manifest;
  setAssets(manifest.assets);
  const render = createRenderer(manifest);
  const component = (file: string) => routes[file].default as ComponentType<T.PageProps>;

  function renderPage(file: string, ctx: T.Context, page: T.PageResponse<unknown>): Response {
    const { url, params, state, error } = ctx;
    const props = { data: page.data, url, params, state, error };
    const appProps: T.AppProps = { ...props, Component: () => h(component(file), props) };
    return htmlResponse(ctx.req, render(h(component("_app"), appProps)), page);
  }

  async function runRoute(file: string, ctx: T.Context): Promise<Response> {
    if (!routes[file]) throw new HttpError(404);
    const handler = (routes[file].handler ?? { GET: () => ({}) }) as AnyHandler;
    const method = ctx.req.method === "HEAD" ? "GET" : ctx.req.method as T.Method;
    const handle = typeof handler === "function" ? handler : handler[method];
    if (!handle) throw new HttpError(405);
    const result = await handle(ctx);
    return result instanceof Response ? result : renderPage(file, ctx, result);
  }

  /** Runs the middleware of each folder on the way to `file`, and then the route. */
  async function respond(
    file: string,
    request: Pick<T.Context, "req" | "route" | "params" | "info">,
  ): Promise<Response> {
    const chain = file.split("/")
      .map((_, depth, parts) => routes[[...parts.slice(0, depth), "_middleware"].join("/")])
      .flatMap((module) => module?.handler ?? []) as T.Middleware[];
    const ctx: T.Context = {
      ...request,
      url: new URL(request.req.url),
      state: createState(request.req),
      // Methods that need `this`, as in Fresh, so that destructuring them fails here too.
      async next() {
        return await (chain.shift()?.(this) ?? runRoute(file, this));
      },
      redirect(location, status = 302) {
        if (this !== ctx) throw new TypeError("Call it as ctx.redirect.");
        return new Response(null, { status, headers: { location } });
      },
    };
    try {
      return await ctx.next();
    } catch (error) {
      ctx.error = error;
      return await runRoute("_error", ctx);
    }
  }

  const app = new Hono<Env>({ strict: false });
  app.use(
    openerPolicyWhereItCounts,
    secureHeaders(securityHeaders),
    compress(),
    etagUnlessStreamed,
  );
  const serveFile = serveStatic<Env>({
    getContent: (path) => Deno.readFile(new URL(path, manifest.publicFolder)).catch(() => null),
    onFound(path, c) {
      c.env.route = `/${path}`;
      c.header("Cache-Control", path.startsWith("assets/") ? IMMUTABLE : "no-cache");
    },
  });
  // Fixed names sort before `[parameters]`, so that they match first.
  const files = Object.keys(routes).filter((file) => !/(^|\/)_/.test(file))
    .sort((a, b) => a.split("[").length - b.split("[").length);
  for (const file of files) {
    const pattern = `/${file}`.replace(/\/index$/, "").replace(/\[(\w+)\]/g, ":$1") || "/";
    app.all(pattern, (c) => {
      c.env.route = pattern;
      return respond(file, { req: c.req.raw, params: c.req.param(), ...c.env });
    });
  }
  app.use(serveFile);
  app.notFound((c) => respond("", { req: c.req.raw, params: {}, ...c.env }));
  return async (req, info) => {
    const [{ method }, startedAt] = [req, performance.now()];
    const env = { info, route: null };
    const response = await app.fetch(req, env);
    onResponse(method, env.route, response.status, performance.now() - startedAt);
    return response;
  };
}

/** The names under `assets/` hold a hash of their content. */
const IMMUTABLE = "public, max-age=31536000, immutable";

/**
 * Over plain http on a network, browsers ignore this header and warn of it. They send `Sec-Fetch-Site`
 * only where it counts, which also shows https at a proxy.
 */
const openerPolicyWhereItCounts: MiddlewareHandler = async (c, next) => {
  await next();
  if (c.req.header("Sec-Fetch-Site") || isLoopback(new URL(c.req.url).hostname)) return;
  c.res.headers.delete("Cross-Origin-Opener-Policy");
};

const addEtag = etag();

/**
 * Making an ETag reads the whole response before any of it is sent. So a file brings its own, and
 * an event stream, which never ends, goes without.
 */
const etagUnlessStreamed: MiddlewareHandler = async (c, next) => {
  await next();
  if (c.res.headers.get("Content-Type")?.startsWith("text/event-stream")) return;
  await addEtag(c, () => Promise.resolve());
};
