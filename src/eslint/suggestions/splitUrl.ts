import type { StringPart } from '../syntax/stringParts.js';

export interface SplitUrl {
  path: StringPart[];
  /** Everything from the first `?` or `#` on. */
  tail: StringPart[];
}

/** Splits a URL that begins with `/`. An expression is taken to stay within its segment. */
export function splitUrl(parts: StringPart[]): SplitUrl {
  const tokens = splitText(parts, /([?#])/);
  const tailStart = tokens.findIndex((token) => token === '?' || token === '#');
  const path = tailStart === -1 ? tokens : tokens.slice(0, tailStart);
  return { path, tail: tokens.slice(path.length) };
}

/** Cuts the text parts at `separators`, a capturing group, so that each becomes a part of its own. */
export function splitText(parts: StringPart[], separators: RegExp): StringPart[] {
  return parts.flatMap((part): StringPart[] =>
    typeof part === 'string' ? part.split(separators).filter(Boolean) : [part],
  );
}

export function splitAt(tokens: StringPart[], separator: string): StringPart[][] {
  const groups: StringPart[][] = [[]];
  for (const token of tokens) {
    if (token === separator) groups.push([]);
    else groups.at(-1)?.push(token);
  }
  return groups;
}

/** The text of parts that hold no expression. */
export function textOf(parts: StringPart[]): string | undefined {
  return parts.every((part) => typeof part === 'string') ? parts.join('') : undefined;
}

/** The value that is encoded as exactly `text`, if there is one. */
export function decodeExactly(text: string): string | undefined {
  try {
    const value = decodeURIComponent(text);
    return encodeURIComponent(value) === text ? value : undefined;
  } catch {
    return undefined;
  }
}
