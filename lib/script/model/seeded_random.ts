/**
 * Numbers from 0 up to 1, the same for the same seed on every machine. Shared links depend on the
 * sequence, so it must never change. It is a Weyl sequence through MurmurHash3's final mix.
 */
export function seededRandom(seed: number): () => number {
  let state = seed | 0;
  return () => {
    let bits = state = (state + 0x9e3779b9) | 0;
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}
