import { sqliteFile } from "../server/database/sqlite.ts";
import { replaceAdminToken } from "../server/startup/admin_token.ts";
import { signInLink } from "../server/startup/greeting.ts";
import { localOrigin, readSettings, type Settings } from "../server/startup/settings.ts";
import { type Command, CommandError } from "./command.ts";
import { statOf } from "./paths.ts";
import { say } from "./terminal.ts";
import { userSettings } from "./user_settings.ts";

export const adminLink: Command = {
  name: "admin-link",
  summary: "Replace a lost link that signs in as the admin",
  operands: "",
  flags: {},
  moreHelp: () => ["\nThe server may be running. The old link and every admin sign-in end."],
  run(operands) {
    if (operands.length) throw new CommandError("admin-link takes no file or folder.");
    const settings = userSettings(readSettings);
    console.log(signInLink(settings.publicUrl ?? localOrigin(settings), usableToken(settings)));
    return Promise.resolve(0);
  },
};

function usableToken({ adminToken, databaseUrl, dataDir }: Settings): string {
  if (adminToken) {
    say("This link holds your ADMIN_TOKEN. To end it, change that setting and start again.");
    return encodeURIComponent(adminToken);
  }
  if (databaseUrl) {
    throw new CommandError("With DATABASE_URL no token is made. Set ADMIN_TOKEN and start again.");
  }
  if (!statOf(sqliteFile(dataDir))) {
    throw new CommandError(
      `There is no catalog in ${dataDir}. Set DATA_DIR, or start the server for a first link.`,
    );
  }
  const token = replaceAdminToken(dataDir);
  say("The old link no longer works. Keep this one, since it is shown only once:");
  return token;
}
