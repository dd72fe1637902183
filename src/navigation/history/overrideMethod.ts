type Method = 'go' | 'pushState' | 'replaceState';

/** Stands in for a method. Returns a function that puts it back. */
export function overrideMethod<Name extends Method>(
  native: History,
  name: Name,
  standIn: History[Name],
): () => void {
  const original = native[name];
  const wasOwn = Object.hasOwn(native, name);
  native[name] = standIn;
  return () => {
    // A script has wrapped it in the meantime, and its wrapper must stay.
    if (native[name] !== standIn) return;
    if (wasOwn) native[name] = original;
    else delete (native as Partial<History>)[name];
  };
}

/** Stands in for the next call of a method. Returns a function that puts the method back sooner. */
export function overrideOnce<Name extends Method>(
  native: History,
  name: Name,
  standIn: (first: Parameters<History[Name]>[0]) => void,
): () => void {
  function override(first: Parameters<History[Name]>[0]): void {
    restore();
    standIn(first);
  }

  const restore = overrideMethod(native, name, override as History[Name]);
  return restore;
}
