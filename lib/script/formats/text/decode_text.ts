import { InputError } from "../../model/input_error.ts";
import type { Warn } from "../../model/types.ts";

/** Decodes a file saved as UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark. */
export function decodeText(bytes: Uint8Array, warn: Warn): string {
  const text = decode(bytes, warn);
  // deno-lint-ignore no-control-regex
  if (/[\x00-\x08]/.test(text.slice(0, 512))) {
    throw new InputError(
      "unknown_format",
      "This is not a text file. Choose the script (.funscript or .csv), not a video, " +
        "a workbook or an archive.",
    );
  }
  return text;
}

function decode(bytes: Uint8Array, warn: Warn): string {
  const [first, second] = bytes;
  // Every script starts with an ASCII character, so a zero beside it gives UTF-16 away.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) {
    return new TextDecoder("utf-16le").decode(bytes);
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) {
    return new TextDecoder("utf-16be").decode(bytes);
  }
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    const utf8 = new TextDecoder().decode(bytes);
    const count = (pattern: RegExp): number => utf8.length - utf8.replace(pattern, "").length;
    if (2 * count(/\ufffd/g) < count(/[\u0080-\uffff]/g)) {
      warn("Some bytes are not valid UTF-8. Check the text for \ufffd.");
      return utf8;
    }
    warn("The text is not UTF-8, so it was read as Windows-1252. Check accented letters.");
    const marked = first === 0xef && second === 0xbb && bytes[2] === 0xbf;
    return new TextDecoder("windows-1252").decode(marked ? bytes.subarray(3) : bytes);
  }
}
