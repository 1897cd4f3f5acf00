import manifest from "../../_build/manifest.ts";
import { securityHeaders } from "../../fresh.config.ts";
import { Catalog } from "../catalog/catalog.ts";
import { openDatabase } from "../catalog/database.ts";
import { createApp } from "../host/create_app.ts";
import { hostAndPort, type Settings, StartError } from "./settings.ts";
import { WorkQueue } from "./work_queue.ts";

export interface RunningServer {
  url: string;
  catalog: Catalog;
  /** Finishes the requests in progress, and closes the database. */
  close(): Promise<void>;
}

/** Opens and migrates the database, and starts to listen. */
export async function serve(settings: Settings): Promise<RunningServer> {
  const database = await openDatabase(settings).catch((error) => {
    throw new StartError(`The database in ${settings.dataDir} does not open: ${error.message}`);
  });
  const catalog = new Catalog(database);
  const work = new WorkQueue(manifest.worker);
  const app = createApp({
    manifest,
    securityHeaders: securityHeaders(settings),
    createState: () => ({ settings, catalog, work, origin: "" }),
  });

  const { host, port } = settings;
  let server: Deno.HttpServer<Deno.NetAddr>;
  try {
    server = Deno.serve({ hostname: host, port, onListen() {} }, app);
  } catch (error) {
    await database.destroy();
    throw new StartError(
      error instanceof Deno.errors.AddrInUse
        ? `Port ${port} is in use. Stop the other program, or set PORT.`
        : `It cannot listen on ${hostAndPort(host, port)}; check HOST and PORT. (${error})`,
    );
  }
  let closing: Promise<void> | undefined;
  return {
    url: `http://${hostAndPort(host, server.addr.port)}`,
    catalog,
    close: () =>
      closing ??= server.shutdown().then(() => work.close()).then(() => database.destroy()),
  };
}
