import type { Queries } from "../database/schema.ts";
import type { Row } from "./rows.ts";

const COLUMNS = [
  "seq",
  "id",
  "motion_hash",
  "name_key",
  "format",
  "revision",
  "visibility",
] as const;

type Candidate = Pick<Row, typeof COLUMNS[number]>;

/**
 * The ids of entries with the same motion, in groups, the best to keep first. A beat list joins the
 * group of a funscript with its name: an earlier release imported both, and their motion differs.
 */
export async function findDuplicates(db: Queries): Promise<string[][]> {
  const repeatedMotion = db.selectFrom("scripts").select("motion_hash").groupBy("motion_hash")
    .having(db.fn.countAll(), ">", 1);
  const namesOfBeatLists = db.selectFrom("scripts").select("name_key").where(
    "format",
    "=",
    "beats",
  );
  const rows = await db.selectFrom("scripts").select(COLUMNS)
    .where("motion_hash", "in", repeatedMotion)
    .union(db.selectFrom("scripts").select(COLUMNS).where("name_key", "in", namesOfBeatLists))
    .orderBy("seq").execute();

  const funscripts = Map.groupBy(
    rows.filter(({ format }) => format === "funscript"),
    ({ name_key }) => name_key,
  );
  const groups = Map.groupBy(rows, (row) => {
    const namesakes = row.format === "beats" ? funscripts.get(row.name_key) : undefined;
    const leader = namesakes ? nearestTo(row, namesakes) : row;
    return leader.motion_hash ?? leader.id;
  });
  return [...groups.values()].filter((group) => group.length > 1)
    .map((group) => group.sort(byWorth).map(({ id }) => id));
}

/** Of funscripts with one name from several folders, a beat list was imported next to its own. */
function nearestTo({ seq }: Candidate, namesakes: Candidate[]): Candidate {
  return namesakes.reduce((nearest, other) =>
    Math.abs(other.seq - seq) < Math.abs(nearest.seq - seq) ? other : nearest
  );
}

/** A funscript holds the most. Then one that is looked after, one that is listed, and the oldest. */
function byWorth(a: Candidate, b: Candidate): number {
  const prefer = (has: (row: Candidate) => boolean): number => Number(has(b)) - Number(has(a));
  return prefer(({ format }) => format === "funscript") || b.revision - a.revision ||
    prefer(({ visibility }) => visibility === "listed") || a.seq - b.seq;
}
