/** The upper half of code page 437, the zip format's own encoding, which `TextDecoder` lacks. */
const CP437 = "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒ" +
  "áíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀" +
  "αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

/** A kana or kanji. Half-width kana are single bytes, so it takes several to mean anything. */
const JAPANESE = /[\u3041-\u30ff\u4e00-\u9fff]|[\uff66-\uff9f]{3}/;
/** What Japanese looks like when it is read as CP437, and a Western name does not. */
const GARBLED = [
  // Box drawing, Greek, or a sign of mathematics or money.
  /[^\p{ASCII}\p{Script=Latin}¡¿«»°]|[ƒⁿ]/u,
  // Three accented letters in a row, or â in every other place, as in katakana.
  /\P{ASCII}{3}|â.â/u,
  // A capital after a small letter, where one of the two has an accent.
  /(?=\P{ASCII})\p{Ll}\p{Lu}|\p{Ll}(?=\P{ASCII})\p{Lu}/u,
  // An accented letter before a rare sign, or before a backslash that ends no folder's name.
  /\P{ASCII}[@[^`{|}~]|(?<![a-z])\P{ASCII}\\|\P{ASCII}\\(\.|$)/iu,
];

/**
 * Decodes the name of a zip entry that states no encoding: as UTF-8 if it is valid, as Shift-JIS if
 * it is plainly Japanese, and otherwise as CP437. Many Western names are valid Shift-JIS too.
 */
export function decodeZipName(bytes: Uint8Array): string {
  const utf8 = decodeStrictly("utf-8", bytes);
  if (utf8 !== undefined) return utf8;
  const western = Array.from(
    bytes,
    (byte) => byte < 0x80 ? String.fromCharCode(byte) : CP437[byte - 0x80],
  ).join("");
  const japanese = decodeStrictly("shift_jis", bytes) ?? "";
  const isPlainlyJapanese = JAPANESE.test(japanese) && GARBLED.some((sign) => sign.test(western));
  return isPlainlyJapanese ? japanese : western;
}

/** The text, or undefined when the bytes are not valid in that encoding. */
export function decodeStrictly(encoding: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
