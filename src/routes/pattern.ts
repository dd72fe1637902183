import { adviseOnOldPattern } from './devModeChecks/adviseOnOldPattern.js';
import { fail } from './RoutingError.js';

const MAX_OPTIONAL_SEGMENTS = 10;

/** Words and params whose names differ: most patterns, and valid for sure. */
export const PLAIN_PATTERN = /^(?:\/(?:[\w-]+|:(?!_)([\w-]+)(?!.*:\1)))*\/?$/;

export interface Segment {
  /** The param's name, `'*'` for the splat, `undefined` for a static segment. */
  param: string | undefined;
  /** A static segment's text, or the text after a param, as in `:id.json`. */
  text: string;
  /** `text` as it stands in a URL, with the slash before it if the segment is static. */
  encoded: string;
  isOptional: boolean;
}

/** Segments by their source. Most of a registry's segments repeat, and are then parsed once. */
export type KnownSegments = Map<string, Segment | undefined>;

export interface ParsedPattern {
  label: string;
  segments: Segment[];
  paramNames: string[];
}

/** Splits an absolute pattern. `label` names its route in errors. */
export function parsePattern(pattern: string, label: string, known: KnownSegments): ParsedPattern {
  const segments: Segment[] = [];
  const paramNames: string[] = [];
  let optionals = 0;

  // A final slash begins no segment.
  for (let start = 1; start < pattern.length;) {
    const source = sliceSegment(pattern, start);
    const segment = getSegment(source, known);
    start += source.length + 1;
    if (!segment || (source === '*' && start <= pattern.length)) {
      refuse('only segments like users, :id, :id.json, edit? and a final *', pattern, label);
    }

    const { param } = segment;
    if (param) {
      if (param === '__proto__' || paramNames.includes(param)) {
        refuse(`another name for :${param}`, pattern, label);
      }
      paramNames.push(param);
    }
    if (segment.isOptional && ++optionals > MAX_OPTIONAL_SEGMENTS) {
      refuse(`at most ${MAX_OPTIONAL_SEGMENTS} optional segments`, pattern, label);
    }
    segments.push(segment);
  }
  return { label, segments, paramNames };
}

/** The text from `start` up to the next slash. */
export function sliceSegment(path: string, start: number): string {
  const stop = path.indexOf('/', start);
  return path.slice(start, stop < 0 ? path.length : stop);
}

/** `undefined` if the source is no valid segment. */
export function getSegment(source: string, known: KnownSegments): Segment | undefined {
  return known.get(source) ?? known.set(source, parseSegment(source)).get(source);
}

function parseSegment(source: string): Segment | undefined {
  // Dot segments, empty segments and lone surrogates survive no URL parser.
  const parts = /^(?!\.{0,2}\??$)(?:(\*)|(?::([\w-]+))?([^?#*\p{Cs}]*)(\?)?)$/u.exec(source);
  if (!parts) return undefined;
  const [, splat, name, text = '', mark] = parts;
  const param = name ?? splat;
  return { param, text, encoded: encodeURI(param ? text : `/${text}`), isOptional: !!mark };
}

function refuse(expected: string, pattern: string, label: string): never {
  const advice = process.env.NODE_ENV !== 'production' && adviseOnOldPattern(pattern);
  return fail(
    'INVALID_PATTERN',
    `${expected} in ${label}`,
    pattern,
    advice || 'Correct the pattern',
  );
}

export function joinPatterns(parent: string, child: string): string {
  if (child[0] === '/') return child;
  return child ? `${parent.replace(/\/$/, '')}/${child}` : parent;
}
