/** One segment in today's syntax, with the code of its schema and what else changes. */
interface NewSegment {
  segment: string;
  schema?: [param: string, code: string];
  note?: string;
}

/** A slash between brackets, as in `:id([^/]+)`, ends no segment. */
const SEGMENT = /(?:\((?:\\.|[^\\()]|\([^()]*\))*\)|[^/])+/g;
/** React Router 3 wrote an optional part as `/users(/:id)`. */
const OPTIONAL_PART = /\(((?:\/:?[\w-]+\??)+)\)/;
/** `:id(\d+)`, or a group with no name that is plainly a regular expression. */
const EXPRESSION = /^(?::([\w-]+)|(?=\(.*[|\\*+[?]))\((.+)\)([?+*]?)$/;
const REPEATED = /^:([\w-]+)(?:([+*])|\(\.([+*])\)\??)$/;
/** A capital or a digit after a colon is most likely text, as in `Special:Search` and `12:30`. */
const LATE_PARAM = /.:[a-z_]|^:[\w-]+\(.+\)/;
const PARAM = /:(\w+)(?:\(([^()]+)\))?/;

/**
 * How to write a pattern of React Router 5 or earlier today, or `undefined` if it needs no change.
 * The old syntax is mostly valid here too, as plain text that its author never meant.
 */
export function adviseOnOldPattern(pattern: string): string | undefined {
  const schemas: string[] = [];
  const notes: string[] = [];
  const rewritten = openOptionalParts(pattern).replace(SEGMENT, (old, offset, whole: string) => {
    const isLast = /^\/?$/.test(whole.slice(offset + old.length));
    const { segment, schema, note } = rewriteSegment(old, isLast, `part${schemas.length + 1}`);
    if (schema)
      schemas.push(`${/^\w+$/.test(schema[0]) ? schema[0] : quote(schema[0])}: ${schema[1]}`);
    if (note) notes.push(note);
    return segment;
  });
  if (rewritten === pattern) return undefined;

  const written = quote(rewritten.replace(/\*\/$/, '*'));
  const code = schemas.length
    ? `route(${written}, { params: { ${schemas.join(', ')} } })`
    : written;
  return [`Write ${code}`, ...notes].join('. ');
}

function openOptionalParts(pattern: string): string {
  const opened = pattern.replace(OPTIONAL_PART, (_, part: string) =>
    part.replace(/([^/?]+)\??/g, '$1?'),
  );
  return opened === pattern ? pattern : openOptionalParts(opened);
}

function rewriteSegment(old: string, isLast: boolean, spareName: string): NewSegment {
  const [, repeated, modifier, quantifier] = REPEATED.exec(old) ?? [];
  if (repeated) return rewriteRepeated(repeated, (modifier ?? quantifier) === '+', isLast);

  const [, name = spareName, expression, mark = ''] = EXPRESSION.exec(old) ?? [];
  if (expression === '.*' && isLast) return { segment: '*' };
  // In `:a(x)-:b(y)` the first bracket and the last are no pair.
  if (expression && !/\).*:\w/.test(expression)) {
    return rewriteExpression(name, expression, mark, isLast);
  }
  return LATE_PARAM.test(old) ? rewriteMixed(old) : { segment: old };
}

/** `mark` is the `?`, `+` or `*` after the expression, if there is one. */
function rewriteExpression(
  name: string,
  expression: string,
  mark: string,
  isLast: boolean,
): NewSegment {
  const isRequired = mark === '' || mark === '+';
  const repeats = mark === '+' || mark === '*';
  // The slash in `[^/]` is one that the expression refuses.
  const spansSegments = repeats || expression.replace(/\[\^.*?\]/g, '').includes('/');
  const schema: NewSegment['schema'] = [name, schemaFor(expression)];
  if (!spansSegments) return { segment: `:${name}${mark}`, schema };

  const rewritten = rewriteRepeated(name, isRequired, isLast);
  if (!isLast) return { ...rewritten, schema };
  const source = repeats ? `(${expression})(/(${expression}))*` : expression;
  return { ...rewritten, schema: ['*', schemaFor(isRequired ? source : `(${source})?`)] };
}

function rewriteRepeated(name: string, isRequired: boolean, isLast: boolean): NewSegment {
  if (!isLast) {
    const note = `Only a final * takes several segments, so :${name} now takes one`;
    return { segment: isRequired ? `:${name}` : `:${name}?`, note };
  }
  const note = `The param "${name}" is then called "*"`;
  return { segment: '*', note, ...(isRequired && { schema: ['*', 'param.matching(/.+/)'] }) };
}

/** Text and params in one segment become one param that holds the whole segment. */
function rewriteMixed(old: string): NewSegment {
  const mark = old.endsWith('?') ? '?' : '';
  // Text, name, expression, text, name, expression, …, text.
  const pieces: (string | undefined)[] = old.replace(/\?$/, '').split(PARAM);
  const names = pieces.filter((_, position) => position % 3 === 1) as string[];
  const source = pieces.map((piece, position) => {
    if (position % 3 === 0) return piece!.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
    return position % 3 === 1 ? '' : piece ? `(${piece})` : '.+';
  });
  const name = names.reduce((all, next) => all + next[0]!.toUpperCase() + next.slice(1));
  return {
    segment: `:${name}${mark}`,
    schema: [name, schemaFor(source.join(''))],
    note: `The param "${name}" then holds the whole segment${advisePartsOf(pieces)}`,
  };
}

function advisePartsOf(pieces: (string | undefined)[]): string {
  const schemas: string[] = [];
  let text = pieces[0]!;
  for (let position = 1; position < pieces.length; position += 3) {
    const [name, expression, tail] = pieces.slice(position);
    text += `{${name}}${tail}`;
    if (expression) schemas.push(`${name}: ${schemaFor(expression)}`);
  }
  // A template can't tell where a part ends if no text follows it.
  if (text.includes('}{')) return ', so take it apart where you read it';
  const args = schemas.length ? `${quote(text)}, { ${schemas.join(', ')} }` : quote(text);
  return `. To read and build it by its parts, make its schema param.template(${args})`;
}

function schemaFor(expression: string): string {
  return /^[\w-]+(\|[\w-]+)+$/.test(expression)
    ? `param.oneOf([${expression.split('|').map(quote).join(', ')}])`
    : `param.matching(/${expression.replace(/\\?\//g, '\\/')}/)`;
}

function quote(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}
