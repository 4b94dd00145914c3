import seedrandom from 'seedrandom';

export type Stream = () => number;

/** Numbers in [0, 1) that depend on these names and on nothing else. Changing this changes every student's paper. */
export function streamFor(...names: readonly (string | number)[]): Stream {
  return seedrandom.alea(JSON.stringify(names));
}

export function shuffled<Item>(items: readonly Item[], stream: Stream): Item[] {
  return items
    .map((item) => ({ item, rank: stream() }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ item }) => item);
}
