import type { AdminSecret } from "../access/admin.ts";
import { hashToken, newToken } from "../access/tokens.ts";
import { type Settings } from "./settings.ts";
import { StartError } from "./start_error.ts";

export interface AdminToken extends AdminSecret {
  /** Call it once the server listens. It stores a token that was just made, and gives it. */
  keep(): string | undefined;
}

function adminTokenFile(dataDir: string): string {
  return `${dataDir}/admin-token.sha256`;
}

/** The setting's token; or else, with SQLite, the one whose hash is in `DATA_DIR` or a new one. */
export function loadAdminToken({ adminToken, databaseUrl, dataDir }: Settings): AdminToken {
  if (adminToken || databaseUrl) {
    return {
      hash: adminToken && hashToken(adminToken),
      keep: () => undefined,
    };
  }
  const file = adminTokenFile(dataDir);
  const stored = readHash(file);
  const token = stored ? undefined : newToken();
  let hash = token ? hashToken(token) : stored;
  return {
    // Read each time, so that a token which is replaced ends while the server runs.
    get hash(): string {
      try {
        hash = readHash(file) || hash;
      } catch {
        // The next start says what is wrong with the file.
      }
      return hash;
    },
    keep() {
      if (token) storeHash(file, token);
      return token;
    },
  };
}

/** Makes a new token in place of the stored one, and gives it. */
export function replaceAdminToken(dataDir: string): string {
  const token = newToken();
  storeHash(adminTokenFile(dataDir), token);
  return token;
}

/** It writes in place, so that the file stays the server's when another user replaces the token. */
function storeHash(file: string, token: string): void {
  try {
    Deno.writeTextFileSync(file, `${hashToken(token)}\n`, { mode: 0o600 });
  } catch (error) {
    throw unusable(file, `cannot be written (${(error as Error).message})`);
  }
}

/** Empty when no token has been made yet. */
function readHash(file: string): string {
  let hash: string;
  try {
    hash = Deno.readTextFileSync(file).trim();
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return "";
    throw unusable(file, `cannot be read (${(error as Error).message})`);
  }
  if (hash && !/^[\da-f]{64}$/.test(hash)) throw unusable(file, "does not hold a token's hash");
  return hash;
}

function unusable(file: string, problem: string): StartError {
  return new StartError(
    `The admin token's file ${file} ${problem}. Check its owner and permissions, delete it to get ` +
      "a new token, or set ADMIN_TOKEN.",
  );
}
