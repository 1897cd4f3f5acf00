import { QUERY_OPTIONS } from "./catalog_query.ts";
import { choiceOption, pickOptions, seedOption, textOption, type Values } from "./options.ts";

/** A filter that is off unless it is `true` or `false`. */
const eitherOption = (label: string, yes: string, no: string) =>
  choiceOption({ label, choices: { any: "Any", true: yes, false: no }, default: "any" });

const { q, order, minMinutes, maxMinutes, minSpeed, maxSpeed } = QUERY_OPTIONS;

export const LIBRARY_OPTIONS = {
  q,
  /** It takes in the folders below it. */
  folder: textOption({ label: "Folder", default: "", maxLength: 4096 }),
  hasScript: eitherOption("Script", "With a script", "Without a script"),
  multiAxis: eitherOption("Axes", "Multi-axis", "One axis"),
  favourite: eitherOption("Favourite", "Favourites", "Others"),
  unfinished: eitherOption("Watched", "Part of the way", "Not at all, or to the end"),
  minMinutes,
  maxMinutes,
  minSpeed,
  maxSpeed,
  sort: choiceOption({
    label: "Sort by",
    choices: {
      name: "Name",
      added: "Date added",
      played: "Last played",
      duration: "Length",
      speed: "Speed",
      random: "Random",
    },
    default: "name",
  }),
  order,
  seed: seedOption,
};

/** Every name that a list of videos reads. */
export const LIBRARY_PARAMETERS = { single: [...Object.keys(LIBRARY_OPTIONS), "cursor"] };

/** Which videos to list, and in what order. */
export type LibraryQuery = Values<typeof LIBRARY_OPTIONS>;

export function parseLibraryQuery(fields: URLSearchParams = new URLSearchParams()): LibraryQuery {
  const query = pickOptions(LIBRARY_OPTIONS, fields);
  const names = query.folder.normalize().split("/").filter(Boolean);
  return { ...query, folder: names.map((name) => `${name}/`).join("") };
}
