/** Yields each item with its result, in order, with no more than `concurrency` items under way at once. */
export async function* mapInOrder<Item, Result>(
  items: readonly Item[],
  concurrency: number,
  work: (item: Item) => Promise<Result>,
): AsyncGenerator<[Item, Result]> {
  const running: Promise<Result>[] = [];
  let next = 0;
  for (const item of items) {
    while (running.length < concurrency && next < items.length) {
      const started = work(items[next++] as Item);
      // A failure is reported when its turn comes, and not before as an unhandled rejection.
      started.catch(() => {});
      running.push(started);
    }
    yield [item, await (running.shift() as Promise<Result>)];
  }
}
