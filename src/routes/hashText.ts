/**
 * Ignores letter case, in any script. A map keyed by this is quicker than one keyed by the text,
 * and a segment that isn't in it needs no second try in lower case.
 */
export function hashText(text: string): number {
  let hash = 0;
  let bits = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    bits |= code;
    hash = (hash * 31 + (code | 32)) & 0xffffff;
  }
  // `| 32` lowers only ASCII letters.
  return bits < 128 || text === text.toLowerCase() ? hash : hashText(text.toLowerCase());
}
