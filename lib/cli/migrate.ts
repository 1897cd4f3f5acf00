import { SCHEMA_VERSION } from "../server/database/migrate.ts";
import { type Command, CommandError } from "./command.ts";
import { CATALOG_HELP, withCatalog } from "./open_catalog.ts";
import { say } from "./terminal.ts";

export const migrate: Command = {
  name: "migrate",
  summary: "Bring the database up to date, as every start does",
  operands: "",
  flags: {},
  moreHelp: () => [CATALOG_HELP],
  async run(operands) {
    if (operands.length) {
      throw new CommandError("migrate takes no file or folder. Set DATA_DIR or DATABASE_URL.");
    }
    await withCatalog((catalog) => catalog.ping());
    say(`The database has schema version ${SCHEMA_VERSION}.`);
    return 0;
  },
};
