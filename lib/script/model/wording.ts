/** A rounded number with thousands separators, the same on the server and in every browser. */
export function formatCount(value: number): string {
  return String(Math.round(value)).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** A share from 0 to 1 in percent. Only nothing is 0%, and only everything is 100%. */
export function formatShare(share: number): string {
  const isPart = share > 0 && share < 1;
  return `${isPart ? Math.min(99, Math.max(1, Math.round(100 * share))) : 100 * share}%`;
}

/** `1 action`, `1,200 actions`. */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${formatCount(count)} ${count === 1 ? one : many}`;
}

/** Cuts `text` to `length` characters without splitting one. */
export function cut(text: string, length: number): string {
  return text.length <= length ? text : [...text.slice(0, 2 * length)].slice(0, length).join("");
}

/** Someone's text in quotes, shortened to fit in a message. */
export function quoted(text: string): string {
  const short = cut(text, 40);
  return `"${short}${short === text ? "" : "…"}"`;
}
