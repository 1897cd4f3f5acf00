import { hashToken, newToken } from "../catalog/tokens.ts";
import type { Settings } from "./settings.ts";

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
  try {
    const hash = Deno.readTextFileSync(file).trim();
    if (hash) return { hash, keep: () => undefined };
  } catch (error) {
    if (!(error instanceof Deno.errors.NotFound)) throw error;
  }
  const token = newToken();
  return {
    hash: hashToken(token),
    keep() {
      Deno.writeTextFileSync(file, `${hashToken(token)}\n`, { mode: 0o600 });
      return token;
    },
  };
}
