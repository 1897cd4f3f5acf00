import manifest from "../../../_build/manifest.ts";
import { securityHeaders } from "../../../fresh.config.ts";
import { Admin } from "../access/admin.ts";
import { Passes } from "../access/passes.ts";
import { SignedLinks } from "../access/signed_links.ts";
import { Library } from "../library/library.ts";
import { Catalog } from "../catalog/catalog.ts";
import { MeasuringBacklog } from "../catalog/measuring_backlog.ts";
import { Database } from "../database/database.ts";
import { Players } from "../players/players.ts";
import { createApp } from "../host/create_app.ts";
import { type AdminToken, loadAdminToken } from "./admin_token.ts";
import { drainable } from "./drainable.ts";
import { BodyMemoryBudget } from "../http/body_memory_budget.ts";
import { rateLimitsFor } from "../access/rate_limit.ts";
import { hostAndPort, localOrigin, type Settings } from "./settings.ts";
import { StartError } from "./start_error.ts";
import { createState, type Services } from "../state.ts";
import { WorkQueue } from "../work/work_queue.ts";

export interface RunningServer {
  url: string;
  database: Database;
  catalog: Catalog;
  admin: Admin;
  library?: Library;
  /** Present when this start made it. */
  newAdminToken?: string;
  /** Finishes the requests in progress, and closes the database. */
  close(): Promise<void>;
}

/** Opens and migrates the database, and starts to listen. `log` gets one line for each request. */
export async function serve(
  settings: Settings,
  log?: (line: string) => void,
): Promise<RunningServer> {
  const database = await Database.open(settings).catch((error) => {
    throw new StartError(error.message);
  });
  let library: Library | undefined;
  let players: Players | undefined;
  try {
    const adminToken = loadAdminToken(settings);
    if (settings.mediaDirs.length) {
      library = await Library.open(database, settings, manifest.libraryWorker);
    }
    players = new Players(settings.players, library);
    const server = await listen(settings, { database, library, players }, adminToken, log);
    library?.scanner.start();
    return server;
  } catch (error) {
    await Promise.all([players?.close(), library?.close()]);
    await database.close();
    throw error;
  }
}

async function listen(
  settings: Settings,
  { database, library, players }:
    & Pick<RunningServer, "database" | "library">
    & Pick<Services, "players">,
  adminToken: AdminToken,
  log?: (line: string) => void,
): Promise<RunningServer> {
  const workQueue = new WorkQueue(manifest.worker);
  const passes = new Passes(database);
  const services: Services = {
    settings,
    catalog: new Catalog(database),
    admin: new Admin(database, adminToken),
    passes,
    links: await SignedLinks.load(database, passes, adminToken),
    library,
    players,
    workQueue,
    backlog: new MeasuringBacklog(database, workQueue),
    limits: rateLimitsFor(settings.rateLimit),
    bodyMemory: new BodyMemoryBudget(),
  };
  const app = createApp({
    manifest,
    securityHeaders: securityHeaders(settings),
    createState: (request) => createState(services, request),
    // The route's pattern stands for the address, which may hold a secret id, a search or a token.
    onResponse: (method, route, status, elapsedMs) =>
      log?.(
        `${new Date().toISOString()} ${method} ${route ?? "(no route)"} ${status} ${
          Math.round(elapsedMs)
        }ms`,
      ),
  });

  const { host, port } = settings;
  const requests = drainable(app);
  let server: Deno.HttpServer<Deno.NetAddr>;
  try {
    server = Deno.serve({ hostname: host, port, onListen() {} }, requests.handler);
  } catch (error) {
    throw new StartError(
      error instanceof Deno.errors.AddrInUse
        ? `Port ${port} is in use. Stop the other program, or set PORT in .env.`
        : `It cannot listen on ${hostAndPort(host, port)}; check HOST and PORT. (${error})`,
    );
  }
  let newAdminToken: string | undefined;
  try {
    newAdminToken = adminToken.keep();
  } catch (error) {
    await server.shutdown();
    throw error;
  }
  services.backlog.run();
  let closing: Promise<void> | undefined;
  return {
    url: localOrigin({ host, port: server.addr.port }),
    database,
    catalog: services.catalog,
    admin: services.admin,
    library,
    newAdminToken,
    close: () =>
      closing ??= Promise.all([requests.drain(), players.close(), library?.close()]).then(() =>
        server.shutdown()
      )
        .then(() => services.backlog.close()).then(() => services.workQueue.close())
        .then(() => database.close()),
  };
}
