/** Bounds the memory of a long run. */
const CACHED_FORMS = 5000;

/** Remembers the results for the forms that were asked for last. */
export function remembering<Value>(compute: (key: string) => Value): (key: string) => Value {
  let recent = new Map<string, Value>();
  let older = new Map<string, Value>();
  return (key) => {
    let value = recent.get(key);
    if (value !== undefined) return value;
    value = older.get(key) ?? compute(key);
    if (recent.size >= CACHED_FORMS) [older, recent] = [recent, new Map()];
    recent.set(key, value);
    return value;
  };
}
