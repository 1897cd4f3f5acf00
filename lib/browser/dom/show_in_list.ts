/**
 * Scrolls a list, which must be positioned, until `item` shows. Unlike `scrollIntoView`, it leaves
 * the page where it is.
 */
export function showInList(item: HTMLElement): void {
  const list = item.parentElement!;
  const lowest = item.offsetTop + item.offsetHeight - list.clientHeight;
  list.scrollTop = Math.min(item.offsetTop, Math.max(list.scrollTop, lowest));
}
