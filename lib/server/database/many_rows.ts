import { type Kysely, sql } from "kysely";

/** With up to 30 values each, this is inside both engines' limits on a statement's parameters. */
const ROWS_AT_ONCE = 500;

/** Splits `rows` into parts that one statement can take. */
export function* inParts<T>(rows: readonly T[], size = ROWS_AT_ONCE): Generator<T[]> {
  for (let i = 0; i < rows.length; i += size) yield rows.slice(i, i + size);
}

/** Gives many rows of `scripts` each its own values. `types` has the columns to set. */
export async function updateScripts<Tables, Column extends string>(
  db: Kysely<Tables>,
  types: Record<Column, "text" | "integer" | "double precision">,
  rows: readonly Record<NoInfer<Column> | "seq", unknown>[],
): Promise<void> {
  const columns = Object.keys(types) as Column[];
  // Both engines call the columns of a list of values column1, column2 and so on.
  const changes = columns.map((name, i) => `${name} = cast(v.column${i + 2} as ${types[name]})`);
  for (const part of inParts(rows)) {
    const values = part.map((row) =>
      sql`(${sql.lit(row.seq)}, ${sql.join(columns.map((name) => row[name]))})`
    );
    await sql`update scripts set ${sql.raw(changes.join(", "))}
      from (values ${sql.join(values)}) as v where scripts.seq = v.column1`.execute(db);
  }
}
