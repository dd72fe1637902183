import { readParams } from '../matcher.js';
import type { RouteInfo } from '../routeInfo.js';
import type { Words } from '../translation/readDictionary.js';

/** Warns of a language or a word that can never show: most likely a typo. */
export function warnOfUnusedWords(
  routes: RouteInfo[],
  param: string,
  languages: Map<string, Words>,
): void {
  const segments = routes.flatMap((route) => route.segments).filter((segment) => !segment.param);
  const known = new Set(segments.map(({ text }) => text.toLowerCase()));

  for (const [language, words] of languages) {
    if (!routes.some((route) => readParams(route, { [param]: language }))) {
      console.warn(
        `translateRoutes has words for "${language}", but no route accepts that as :${param}. ` +
          "Correct the language, or add it to the param's schema.",
      );
    }
    for (const segment of words.keys()) {
      if (known.has(segment)) continue;
      console.warn(
        `translateRoutes has a "${language}" word for "${segment}", but no route with :${param} ` +
          'has that segment. Spell the key as the pattern does, or remove it.',
      );
    }
  }
}
