/** Adds an integer to a running hash. The result has 30 bits, so that engines need not box it. */
export function mixHash(hash: number, value: number): number {
  const mixed = Math.imul(hash ^ value, 0x2c1b3c6d);
  return (mixed ^ (mixed >>> 15)) & 0x3fffffff;
}
