export type Segment =
  | { kind: 'static'; text: string; isOptional: boolean }
  /** `suffix` is the `.json` of `:id.json`. */
  | { kind: 'param'; name: string; suffix: string; isOptional: boolean }
  | { kind: 'splat' };

export function segmentsOf(pattern: string): Segment[] {
  return pattern.split('/').filter(Boolean).map(parseSegment);
}

function parseSegment(source: string): Segment {
  if (source === '*') return { kind: 'splat' };
  const isOptional = source.endsWith('?');
  const text = isOptional ? source.slice(0, -1) : source;
  const [, name, suffix = ''] = /^:([\w-]+)(.*)$/.exec(text) ?? [];
  return name === undefined
    ? { kind: 'static', text, isOptional }
    : { kind: 'param', name, suffix, isOptional };
}
