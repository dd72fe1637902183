import { warnOfUnusedWords } from './devModeChecks/warnOfUnusedWords.js';
import { decode } from './encoding.js';
import type { Rewrite } from './rewrite.js';
import { getInfo } from './routeInfo.js';
import { fail } from './RoutingError.js';
import { checkCollisions } from './translation/checkCollisions.js';
import { keepReversible } from './translation/keepReversible.js';
import { readDictionary, type Words } from './translation/readDictionary.js';
import {
  createSpellingMatcher,
  listSpellings,
  replaceWords,
  translate,
  type Spelling,
} from './translation/spellings.js';
import type { RouteNode } from './types.js';

/**
 * A `rewrite` that shows each route's static segments in the language that its `lang` param names:
 * with `{ de: { users: 'benutzer' } }`, the store's `/de/users/7` is at `/de/benutzer/7`.
 */
export function translateRoutes(
  routes: RouteNode,
  wordsByLanguage: Readonly<Record<string, Readonly<Record<string, string>>>>,
  { param = 'lang' }: { param?: string | undefined } = {},
): Rewrite {
  const { nodes } = getInfo(routes);
  const languages = readDictionary(wordsByLanguage);
  const translatable = nodes.filter((route) => route.paramNames.includes(param));
  if (!translatable.length) {
    const fix = "Start the patterns with /:lang, or name your own param, as in { param: 'locale' }";
    fail('INVALID_PATTERN', "the name of the routes' language param", param, fix);
  }
  const spellings = listSpellings(nodes, param);
  for (const [language, words] of languages) checkCollisions(spellings, param, language, words);
  if (process.env.NODE_ENV !== 'production') warnOfUnusedWords(translatable, param, languages);

  const matchStored = createSpellingMatcher(spellings, param, ({ segments }) => segments);
  const readers = [...languages].map(([language, words]) =>
    createReader(spellings, param, language, words),
  );

  function translatePathname(pathname: string): string {
    const { spelling, language = '' } = matchStored(pathname) ?? {};
    const words = languages.get(language);
    if (!spelling || !words) return pathname;
    return replaceWords(pathname, spelling.segments, translate(spelling, language, words));
  }

  function translateBack(address: string): string {
    for (const read of readers) {
      const pathname = read(address);
      if (pathname !== address) return pathname;
    }
    return address;
  }

  return keepReversible(translatePathname, translateBack);
}

/** Turns an address in one language into the store's pathname, and leaves any other as it is. */
function createReader(
  spellings: Spelling[],
  param: string,
  language: string,
  words: Words,
): (address: string) => string {
  const write = (spelling: Spelling) => translate(spelling, language, words);
  const isDefault = spellings.some(({ defaultLanguage }) => defaultLanguage === language);
  let matchAddress: ReturnType<typeof createSpellingMatcher> | undefined;

  return (address) => {
    // A visitor reads one language, so the matchers of the others are never built.
    if (!isDefault && !address.split('/').some((text) => decode(text).startsWith(language))) {
      return address;
    }
    matchAddress ??= createSpellingMatcher(spellings, param, write);
    const match = matchAddress(address);
    if (match?.language !== language) return address;
    return replaceWords(address, write(match.spelling), match.spelling.segments);
  };
}
