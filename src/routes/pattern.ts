import { fail } from './RoutingError.js';

const MAX_OPTIONAL_SEGMENTS = 10;

export interface Segment {
  /** The param's name, `'*'` for the splat, `undefined` for a static segment. */
  param: string | undefined;
  /** A static segment's text, or the text after a param, as in `:id.json`. */
  text: string;
  /** `text` as it stands in a URL. */
  encoded: string;
  isOptional: boolean;
}

/** The engine's one copy of a text. Routes that share their words then share their memory. */
export function intern(text: string): string {
  return Object.keys({ [text]: 0 })[0]!;
}

/** Splits an absolute pattern. `label` names its route in errors. */
export function parsePattern(pattern: string, label: string): Segment[] {
  const refuse = (expected: string): never =>
    fail('INVALID_PATTERN', `${expected} in ${label}`, pattern, 'Correct the pattern');
  // Dot segments, empty segments and lone surrogates survive no URL parser.
  if (/#|\/\/|\/\.\.?\??(\/|$)|\/\?|\?[^/]|\*.|[^/]\*|\p{Cs}/su.test(pattern)) {
    refuse('only segments like users, :id, :id.json, edit? and a final *');
  }

  const names = ['__proto__'];
  const segments = (pattern.match(/[^/]+/g) ?? []).map((source): Segment => {
    const [, name, splat, text = '', mark] = /^(?::([\w-]+)|(\*))?([^?]*)(\?)?/.exec(source)!;
    if (name && names.includes(name)) refuse(`another name for :${name}`);
    if (name) names.push(name);
    return {
      param: name ? intern(name) : splat,
      text,
      encoded: encodeURI(text),
      isOptional: !!mark,
    };
  });

  if (segments.filter((segment) => segment.isOptional).length > MAX_OPTIONAL_SEGMENTS) {
    refuse(`at most ${MAX_OPTIONAL_SEGMENTS} optional segments`);
  }
  return segments;
}

export function joinPatterns(parent: string, child: string): string {
  if (child.startsWith('/')) return child;
  return child ? `${parent.replace(/\/$/, '')}/${child}` : parent;
}

/** A pattern as it is built: its params, and the encoded static text between them in one piece. */
export function toTemplate(pattern: string, segments: Segment[]): (Segment | string)[] {
  const params = segments.filter((segment) => segment.param);
  return pattern
    .split(/\/(?::[\w-][^/]*|\*)/)
    .flatMap((text, position) => [
      intern(encodeURI(text.replaceAll('?', ''))),
      params[position] ?? '',
    ])
    .filter(Boolean);
}

/** Each way to keep or drop the optional segments. As in React Router, earlier ones stay longest. */
export function spellOut(segments: Segment[]): Segment[][] {
  return segments.reduce<Segment[][]>(
    (heads, segment) =>
      heads.flatMap((head) => [[...head, segment], ...(segment.isOptional ? [head] : [])]),
    [[]],
  );
}
