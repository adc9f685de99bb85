/** A seeded stream of doubles in [0, 1), each with 53 random bits, the same on every platform. */
export function seededRandom(seed: number): () => number {
  let counter = scramble(seed | 0);
  const next = (): number => {
    counter = (counter + 0x9e3779b9) | 0;
    return scramble(counter);
  };
  return () => ((next() >>> 5) * 67_108_864 + (next() >>> 6)) / 9_007_199_254_740_992;
}

/** A bijection of the 32-bit integers in which every input bit affects every output bit. */
export function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return bits ^ (bits >>> 15);
}
