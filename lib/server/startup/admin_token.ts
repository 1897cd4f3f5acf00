import { hashToken, newToken } from "../access/tokens.ts";
import { type Settings, StartError } from "./settings.ts";

export interface AdminToken {
  /** Absent when there is no admin. */
  hash?: string;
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
  const hash = readHash(file);
  if (hash) return { hash, keep: () => undefined };
  const token = newToken();
  return {
    hash: hashToken(token),
    keep() {
      try {
        Deno.writeTextFileSync(file, `${hashToken(token)}\n`, { mode: 0o600 });
      } catch (error) {
        throw unusable(file, `cannot be written (${(error as Error).message})`);
      }
      return token;
    },
  };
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
