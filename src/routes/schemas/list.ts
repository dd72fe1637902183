import { fail } from '../RoutingError.js';
import { validate, type Schema, type WritableSchema } from '../schema.js';
import { createSchema, type Result } from './createSchema.js';

export interface ListOptions<Item> {
  /** Writes the list as one text, such as `a,b`, in place of repeating the key. */
  separator?: string | undefined;
  /** The list while the key is absent. An empty list is then written as `key=`. */
  default?: readonly Item[] | undefined;
}

/** A backslash keeps a separator or another backslash inside an item. */
function joinItems(items: string[], separator: string): string {
  const escape = (item: string) =>
    item.replaceAll('\\', '\\\\').split(separator).join(`\\${separator}`);
  return items.map(escape).join(separator);
}

function splitItems(text: string, separator: string): string[] {
  const items: string[] = [];
  let item = '';
  for (let at = 0; at < text.length;) {
    const escaped =
      text[at] === '\\' && ['\\', separator].find((mark) => text.startsWith(mark, at + 1));
    if (escaped) {
      item += escaped;
      at += 1 + escaped.length;
    } else if (text.startsWith(separator, at)) {
      items.push(item);
      item = '';
      at += separator.length;
    } else {
      item += text[at++];
    }
  }
  return text ? [...items, item] : [];
}

export function list(item?: WritableSchema, options: ListOptions<unknown> = {}): Schema {
  const { separator, default: fallback = [] } = options;
  checkArguments(item, separator, fallback);
  const itemWriter = item?.['~writer'];

  function toItemTexts(input: unknown): unknown[] {
    const texts = [input].flat();
    if (separator) return texts.flatMap((text) => splitItems(`${text}`, separator));
    return fallback.length && texts.length === 1 && texts[0] === '' ? [] : texts;
  }

  function read(input: unknown): Result {
    if (input == null) return { value: [...fallback] };
    const values: unknown[] = [];
    for (const text of toItemTexts(input)) {
      const result = item ? validate(item, text) : { value: text };
      if (result.issues) return result;
      values.push(result.value);
    }
    return { value: values };
  }

  function stringify(value: unknown): string[] {
    if (!Array.isArray(value)) throw new Error('Expected an array');
    const texts = value.flatMap((member) => itemWriter?.stringify(member) ?? `${member}`);
    if (separator) return [joinItems(texts, separator)];
    return texts.length || !fallback.length ? texts : [''];
  }

  // A plain list is written as any array is.
  const isPlain = !separator && !fallback.length && !itemWriter;
  return createSchema(read, isPlain ? undefined : stringify);
}

function checkArguments(item: Schema | undefined, separator: unknown, fallback: unknown): void {
  const refuse = (expected: string, received: unknown, fix: string): never =>
    fail('INVALID_PATTERN', `${expected} for param.list`, received, fix);
  if (item && !item['~standard']) {
    refuse("an item's schema", item, 'Pass the options second, after param.string()');
  }
  if (separator !== undefined && !(typeof separator === 'string' && /^[^\\]+$/.test(separator))) {
    refuse('a separator with no backslash', separator, 'Pass a text such as ","');
  }
  if (!Array.isArray(fallback)) refuse('an array as the default', fallback, 'Put it in brackets');
}
