import { parseJson } from "./parse_json.ts";
import { parseTable, type Table } from "./parse_table.ts";

/** A decoded file. It is parsed on demand, and once, however many formats look at it. */
export interface Source {
  text: string;
  /** Of the file's name, in lower case. It only settles what the content leaves open. */
  extension: string;
  /** The parsed JSON, or undefined when the text does not start like JSON. */
  json(): unknown;
  table(): Table;
}

export function createSource(content: string, extension: string): Source {
  // DOS editors end a file with Ctrl-Z.
  const text = (content.endsWith("\x1a") ? content.slice(0, -1) : content).replace(/^\ufeff+/, "");
  const startsLikeJson = /^\s*(\{|\[\s*([[{"]|\d+\s*,|\d*\]\s*$))/.test(text);
  let json: unknown;
  let table: Table | undefined;
  return {
    text,
    extension,
    json: () => startsLikeJson ? json ??= parseJson(text) : undefined,
    table: () => table ??= parseTable(startsLikeJson ? "" : text),
  };
}
