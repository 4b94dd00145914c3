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

/** Wraps a pure function of an object that never changes, so that its result is kept for as long as the object is. */
export function memoizeWeakly<Key extends object, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new WeakMap<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      result = compute(key);
      results.set(key, result);
    }
    return result;
  };
}
