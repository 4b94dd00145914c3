import type { Worked } from '../variant.js';

/** A rule must leave this many of the sample, and this share of all draws, so that every student's search succeeds. */
const FEWEST_LEFT = 8;
const LEAST_SHARE = 0.005;
/** A given with more values than this is judged by the quarters of its range. */
const MOST_VALUES = 8;
/** A rule may make a value that the exam asked for this much rarer, and no more. */
const LEAST_RELATIVE_SHARE = 0.2;

/** Draws of one problem, which rules narrow down. */
export class Sample<Item> {
  /** @param share The share of all draws that the items stand for. */
  constructor(
    public items: readonly Item[],
    public share: number,
    private readonly getWorked: (item: Item) => Worked,
  ) {}

  count(test: (item: Item) => boolean): number {
    return this.items.filter(test).length;
  }

  /**
   * Keeps only the items that pass, and returns true. It changes nothing if too few would be left, or if that would rule
   * out values that the exam asked for.
   */
  narrow(test: (item: Item) => boolean): boolean {
    const kept = this.items.filter(test);
    if (kept.length === this.items.length) return true;
    const share = (this.share * kept.length) / this.items.length;
    if (kept.length < FEWEST_LEFT || share < LEAST_SHARE || !this.keepsChosenValues(kept)) return false;
    this.items = kept;
    this.share = share;
    return true;
  }

  private keepsChosenValues(kept: readonly Item[]): boolean {
    const all = this.items.map(this.getWorked);
    const left = kept.map(this.getWorked);
    return Object.keys(all[0]?.problem.edits.given ?? {}).every((symbol) => {
      const classify = makeClassifier(all, symbol);
      const before = all.map(classify);
      const after = left.map(classify);
      const findShare = (classes: readonly unknown[], wanted: unknown): number =>
        classes.filter((each) => each === wanted).length / classes.length;
      return [...new Set(before)].every(
        (each) => findShare(after, each) >= LEAST_RELATIVE_SHARE * findShare(before, each),
      );
    });
  }
}

/** Returns a function that sorts draws into a few classes by one given. */
function makeClassifier(all: readonly Worked[], symbol: string): (worked: Worked) => unknown {
  const readValue = ({ values }: Worked): number => values.get(symbol) as number;
  if (!all[0]?.values.has(symbol))
    return ({ givens }) => [...givens.words].filter(([name]) => name.split('.')[0] === symbol).join();
  const values = all.map(readValue);
  if (new Set(values).size <= MOST_VALUES) return readValue;
  const least = Math.min(...values);
  const span = Math.max(...values) - least;
  return (worked) => Math.min(3, Math.floor((4 * (readValue(worked) - least)) / span));
}
