const HEADER = "Scriptdeck-Notes";
/** Proxies refuse a response whose headers are over 4 KB. */
const MAX_LENGTH = 2000;

/** Puts `notes` at the front of the JSON list in `Scriptdeck-Notes`, and keeps as many as fit. */
export function addNotes(headers: Headers, notes: readonly string[]): void {
  if (!notes.length) return;
  const earlier: string[] = JSON.parse(headers.get(HEADER) ?? "[]");
  const fitting: string[] = [];
  let length = 0;
  for (const note of [...notes, ...earlier]) {
    const json = JSON.stringify(note).replace(/[^ -~]/g, escapeLetter);
    length += json.length;
    if (length > MAX_LENGTH) break;
    fitting.push(json);
  }
  if (fitting.length) headers.set(HEADER, `[${fitting}]`);
}

function escapeLetter(letter: string): string {
  return `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
}
