import type { Segment } from '../pattern.js';
import { fail } from '../RoutingError.js';
import type { Words } from './readDictionary.js';
import { toPattern, translate, type Spelling } from './spellings.js';

/** Refuses words that give two routes the same addresses, where their own patterns differ. */
export function checkCollisions(
  spellings: Spelling[],
  param: string,
  language: string,
  words: Words,
): void {
  /** Equal for patterns that match the same paths in this language. */
  function shapeOf(segments: Segment[]): string {
    const shapes = segments.map((segment) => {
      if (segment.param === param) return language + segment.text;
      return segment.param === '*' ? '*' : (segment.param ? '?' : '') + segment.text;
    });
    return shapes.join('/').toLowerCase();
  }

  const owners = new Map<string, Spelling>();
  for (const spelling of spellings) {
    const translated = translate(spelling, language, words);
    const shape = shapeOf(translated);
    const owner = owners.get(shape);
    if (!owner) {
      owners.set(shape, spelling);
    } else if (
      owner.route !== spelling.route &&
      shapeOf(owner.segments) !== shapeOf(spelling.segments)
    ) {
      fail(
        'INVALID_PATTERN',
        `different "${language}" paths for ${owner.route.label} and ${spelling.route.label}`,
        toPattern(translated),
        'They would share that path, so give one of them another word',
      );
    }
  }
}
