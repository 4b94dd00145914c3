const MOST_KEPT = 5000;

/** A pure function of a text that keeps its recent results. Most of a class's words and formulas are the same for everyone. */
export function memoize<Result>(work: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      if (results.size >= MOST_KEPT) results.clear();
      result = work(text);
      results.set(text, result);
    }
    return result;
  };
}
