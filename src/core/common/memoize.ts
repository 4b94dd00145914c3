const MAX_CACHE_SIZE = 5000;

/**
 * Wraps a pure function of a text so that it caches its recent results. This pays because most words and formulas are
 * the same for everyone in a class.
 */
export function memoize<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined) {
      if (results.size >= MAX_CACHE_SIZE) results.clear();
      result = compute(text);
      results.set(text, result);
    }
    return result;
  };
}
