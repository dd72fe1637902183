/** Stands in for the next call of a method. Returns a function that puts the method back sooner. */
export function overrideOnce<Name extends 'go' | 'pushState' | 'replaceState'>(
  native: History,
  name: Name,
  standIn: (first: Parameters<History[Name]>[0]) => void,
): () => void {
  const original = native[name];
  const wasOwn = Object.hasOwn(native, name);

  function override(first: Parameters<History[Name]>[0]): void {
    restore();
    standIn(first);
  }

  function restore(): void {
    if (native[name] !== override) return;
    if (wasOwn) native[name] = original;
    else delete (native as Partial<History>)[name];
  }

  native[name] = override as History[Name];
  return restore;
}
