/**
 * Puts `path` in the address bar once it has stopped changing: Safari throws after a hundred
 * changes in half a minute. Gives a function that calls it off.
 */
export function showAddress(path: string): () => void {
  const timer = setTimeout(() => history.replaceState(history.state, "", path), 150);
  return () => clearTimeout(timer);
}
