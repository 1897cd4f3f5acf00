import { writeSync } from "node:fs";
import { stderr } from "node:process";

const BAR_WIDTH = 24;
const CLEAR_LINE = "\r\x1b[K";

/** Text from a file or a file's name, without the control characters that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, "\ufffd");
}

/** As `printable`, with a space for each run of line breaks and tabs. */
export function printableLine(text: string): string {
  return printable(text.replace(/[\t-\r\u0085\u2028\u2029]+/g, " "));
}

/** Writes a line for the user to standard error, in place of any progress bar. */
export function say(text: string): void {
  writeSync(2, `${stderr.isTTY ? CLEAR_LINE : ""}${printable(text)}\n`);
}

/** Shows a progress bar, on a terminal only. */
export function showProgress(done: number, total: number, name: string): void {
  if (!stderr.isTTY) return;
  const filled = Math.round(BAR_WIDTH * done / total);
  const bar = `${"█".repeat(filled)}${"░".repeat(BAR_WIDTH - filled)} ${done}/${total} `;
  const room = Math.max(1, (stderr.columns || 80) - bar.length - 1);
  writeSync(2, CLEAR_LINE + bar + printableLine(name).slice(-room));
}

export function hideProgress(): void {
  if (stderr.isTTY) writeSync(2, CLEAR_LINE);
}
