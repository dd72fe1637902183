import { isPlainObject } from '../json.js';
import { fail } from '../RoutingError.js';

/** One language's words, by the static segment that each replaces, in lower case. */
export type Words = Map<string, string>;

/** Text that a pattern or a URL would not read as one static segment. */
const NOT_A_WORD = /^(\.{0,2}$|:)|[/?#*]|\p{Cs}/u;

/** Checks the dictionary that an app gave, and returns its words by language. */
export function readDictionary(dictionary: unknown): Map<string, Words> {
  if (!isPlainObject(dictionary)) {
    const fix = "Pass an object like { de: { users: 'benutzer' } }";
    return fail('INVALID_PATTERN', 'words by language for translateRoutes', dictionary, fix);
  }
  return new Map(
    Object.entries(dictionary).map(([language, words]) => [language, readWords(words, language)]),
  );
}

function readWords(given: unknown, language: string): Words {
  if (!isPlainObject(given)) {
    const fix = "Put them in an object under the language, as in { de: { users: 'benutzer' } }";
    return fail('INVALID_PATTERN', `the words of the language "${language}"`, given, fix);
  }
  const words: Words = new Map();
  for (const [segment, word] of Object.entries(given)) {
    if (NOT_A_WORD.test(segment)) {
      const expected = `one static segment as each key of the language "${language}"`;
      fail('INVALID_PATTERN', expected, segment, 'Give each segment its own key, with no slash');
    }
    const expected = `one segment as the "${language}" word for "${segment}"`;
    if (typeof word !== 'string' || NOT_A_WORD.test(word)) {
      const fix = 'Use text other than "." and "..", with no /, ?, # or * and no colon in front';
      return fail('INVALID_PATTERN', expected, word, fix);
    }
    if ((words.get(segment.toLowerCase()) ?? word) !== word) {
      const fix = 'Paths match in any letter case, so keep one spelling of this key';
      fail('INVALID_PATTERN', `only one "${language}" word for "${segment}"`, word, fix);
    }
    words.set(segment.toLowerCase(), word);
  }
  return words;
}
