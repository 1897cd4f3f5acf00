import type { ComponentType } from "preact";
import type { State } from "../state.ts";

/** What a handler or middleware gets. It is the part of Fresh's context that the app uses. */
export interface Context {
  req: Request;
  url: URL;
  /** The pattern that matched, such as `/scripts/:id`; null when none did. */
  route: string | null;
  params: Record<string, string>;
  state: State;
  info: Deno.ServeHandlerInfo;
  /** For the handler of `_error`: what was thrown. */
  error?: unknown;
  /** In a middleware: runs the rest of the chain. It throws what the rest throws. */
  next(this: Context): Promise<Response>;
  redirect(this: Context, path: string, status?: number): Response;
}

/** Returned by a handler to render its route's page. */
export interface PageResponse<Data> {
  data: Data;
  status?: number;
  headers?: HeadersInit;
}

type Awaitable<T> = T | Promise<T>;
export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
export type Handler<Data = never> = (ctx: Context) => Awaitable<Response | PageResponse<Data>>;
export type Handlers<Data = never> = Partial<Record<Method, Handler<Data>>>;
export type Middleware = (ctx: Context) => Awaitable<Response>;

export interface PageProps<Data = unknown> extends Pick<Context, "url" | "params" | "state"> {
  data: Data;
}

export interface AppProps extends PageProps {
  Component: ComponentType;
}

export interface ErrorProps extends PageProps {
  error: unknown;
}

/** What the build found and made. It writes one to `_build/manifest.ts`. */
export interface Manifest {
  /** Each module in `routes/`, by its path there without the extension. */
  routes: Record<string, { handler?: unknown; default?: unknown }>;
  /** Each module in `islands/`, with the URLs of its entry script and then of that one's imports. */
  islands: { exports: Record<string, unknown>; scripts: string[] }[];
  /** Likewise for the script that starts the islands and client navigation. */
  clientScripts: string[];
  /** Changes whenever one of the browser's files does. */
  build: string;
  /** The address with a content hash of each file that `asset` knows. */
  assets: Record<string, string>;
  /** The folder that is served as it is. */
  publicFolder: URL;
  /** The bundle that the server's workers run. */
  worker: URL;
  /** The bundle that reads the library's folders. */
  libraryWorker: URL;
}
