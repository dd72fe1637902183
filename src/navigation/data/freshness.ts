/** Orders loads and invalidations. A clock can't, because both may fall in one millisecond. */
export interface Freshness {
  /** A stamp for a load that begins now. */
  now(): number;
  outdate(name: string): void;
  /** Whether the node's data was declared out of date after a load with this stamp began. */
  isOutdated(name: string, stamp: number): boolean;
}

export function createFreshness(): Freshness {
  const outdatedAt = new Map<string, number>();
  let count = 0;
  return {
    now: () => count,
    outdate: (name) => outdatedAt.set(name, ++count),
    isOutdated: (name, stamp) => outdatedAt.get(name)! > stamp,
  };
}
