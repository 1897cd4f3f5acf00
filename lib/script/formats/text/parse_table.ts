import { parseDecimal } from "../../model/clean_actions.ts";
import { checkActionCount } from "../../model/limits.ts";

/** Delimited text with its titles, comments, blank rows and empty columns taken away. */
export interface Table {
  delimiter: string;
  /** The names above the columns, in lower case; empty when there are none. */
  header: string[];
  /** The cells, column by column. No columns means that no row held only numbers. */
  columns: string[][];
}

// A comma comes last because it can also be a decimal mark between the others.
const DELIMITERS = [";", "\t", "|", ",", " "];
const COLUMN_NAME = /^(at|t|ms|pos|position|value|speed|spd|seconds|beats?|time\b.*)$/;
/** Words that make a row a header. Any other row of words is a title. */
const HEADER_WORD = /^(at|t|s|x)\b|pos|val|speed|spd|sec|time|\bms\b|milli|dir/;
/** Column names that are written as a comment, as NumPy does. */
const COMMENTED_HEADER = /^#\s*(?=\w+\s*[,;\t]\s*\w+\s*$)(?=(at|pos|position|time|value|ms)\b)/i;
/** Starts with `#`, but is not a spreadsheet's `#DIV/0!` or `#N/A`. */
const COMMENT = /^\s*"?#(?![A-Z/0]+[!?]|N\/A)/;
const MAX_COLUMNS = 64;
/** How many rows of titles and headers may stand above the numbers. */
const MAX_PREAMBLE = 50;

/** Reads a table of numbers as people and spreadsheets save one. */
export function parseTable(text: string, delimiters: readonly string[] = DELIMITERS): Table {
  // NFKC turns full-width digits and no-break spaces into plain ones.
  const lines = contentLines(text.normalize("NFKC"));
  const top = lines.slice(0, MAX_PREAMBLE);
  const isRow = (line: string, delimiter: string, width: number): boolean => {
    const cells = splitCells(line, delimiter).filter(Boolean);
    return cells.filter(isNumeric).length >= Math.max(width, cells.length - 1);
  };
  // One row of several numbers above a single column is a title.
  const singles = top.filter((line) => !line.includes(",") && isNumeric(line.trim())).length;
  const delimiter =
    delimiters.find((mark) =>
      top.filter((line) => isRow(line, mark, 2)).length > (singles > 1 ? 1 : 0)
    ) ?? "\n";
  const start = top.findIndex((line) => isRow(line, delimiter, delimiter === "\n" ? 1 : 2));
  if (start < 0) return { delimiter, header: [], columns: [] };
  checkActionCount(lines.length - start);

  // The first rows tell which columns hold numbers; the others are margins or remarks.
  const sample = top.slice(start).map((line) => splitCells(line, delimiter));
  const used = Array.from({ length: MAX_COLUMNS }, (_, i) => i)
    .filter((i) => 2 * sample.filter((cells) => isNumeric(cells[i] ?? "")).length >= sample.length);
  const pick = (line: string): string[] => {
    const cells = splitCells(line, delimiter);
    return used.map((i) => cells[i] ?? "");
  };
  const above = lines.slice(0, start).map((line) => pick(line.toLowerCase()));
  const isWords = (cells: string[]): boolean => cells.every((cell) => cell && !isNumeric(cell));
  // A row of units can follow the names, and a title can stand above them.
  const named = above.findIndex((cells) =>
    cells.filter((cell) => COLUMN_NAME.test(cell)).length >= (isWords(cells) ? 1 : 2)
  );
  const headerAt = named >= 0 ? named : above.findLastIndex(isWords);

  const columns = used.map((): string[] => []);
  lines.forEach((line, row) => {
    const cells = pick(line);
    // A damaged first row is data, so that it is reported instead of taken for a title.
    if (row < start && (row <= headerAt || !cells.some(isNumeric))) return;
    cells.forEach((cell, i) => columns[i].push(cell));
  });
  const header = above[headerAt]?.some((cell) => HEADER_WORD.test(cell)) ? above[headerAt] : [];
  return { delimiter, header, columns };
}

/** The lines that are neither blank, nor only delimiters, nor comments. */
function contentLines(text: string): string[] {
  const lines: string[] = [];
  for (const [written] of text.matchAll(/[^\r\n\u0085\u2028]+/g)) {
    const line = written[0] === "#" ? written.replace(COMMENTED_HEADER, "") : written;
    if (!/[^\s,;|"]/.test(line) || COMMENT.test(line)) continue;
    checkActionCount(lines.push(line) - MAX_PREAMBLE);
  }
  return lines;
}

function splitCells(line: string, delimiter: string): string[] {
  if (delimiter === " ") return line.trim().split(/ +/, MAX_COLUMNS);
  if (!line.includes('"')) return line.split(delimiter, MAX_COLUMNS).map((cell) => cell.trim());
  const cells = [""];
  let inQuotes = false;
  for (const character of line) {
    if (character === '"') inQuotes = !inQuotes;
    else if (character !== delimiter || inQuotes) cells[cells.length - 1] += character;
    else if (cells.push("") > MAX_COLUMNS) break;
  }
  return cells.map((cell) => cell.trim());
}

/** Thousands separators, and then perhaps a decimal mark that differs from them. */
const GROUPED = /^(-?[1-9]\d{0,2}([.,'’ ])\d{3}(?:\2\d{3})*)((?!\2)[.,]\d+)?$/;

function isNumeric(cell: string): boolean {
  return !Number.isNaN(decimal(cell));
}

/** Reads a cell in which a lone point or comma is a decimal mark. NaN when it is no number. */
export function decimal(cell: string): number {
  const plain = parseDecimal(cell);
  return Number.isNaN(plain) ? ungrouped(cell) : plain;
}

function ungrouped(cell: string): number {
  const [, whole = "", , fraction = ""] = GROUPED.exec(cell) ?? [];
  return parseDecimal(whole.replace(/[^-\d]/g, "") + fraction);
}

/**
 * Reads a column that should hold whole numbers, where `1,500` and `1.500` are a spreadsheet's
 * thousands, provided that every number of a thousand or more is written so.
 */
export function wholeNumbers(cells: readonly string[]): number[] {
  const grouped = cells.every((cell) => GROUPED.test(cell) || !(Math.abs(decimal(cell)) >= 1000)) &&
    !cells.some((cell) => !GROUPED.test(cell) && decimal(cell) % 1);
  return cells.map((cell) => grouped && GROUPED.test(cell) ? ungrouped(cell) : decimal(cell));
}
