/** Remembers up to `limit` results. Keys may come from requests, so the oldest one makes room. */
export function memoize<Key, Result>(
  limit: number,
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const results = new Map<Key, Result>()
  return (key) => {
    let result = results.get(key)
    if (result === undefined) {
      result = compute(key)
      if (results.size >= limit) results.delete(results.keys().next().value as Key)
      results.set(key, result)
    }
    return result
  }
}
