import { camelCase, capitalize, wordsOf } from './camelCase.js';
import { addsNoSegment } from './keyConvention.js';

// An enum can't nest, so one member stands for several keys: `UsersEdit` is `users.edit`.

/** Cuts a member's name into the keys that a path spells and the free names between them. */
export function splitMemberName(name: string, spelled: string[]): string[] {
  const words = wordsOf(name);
  const keys: string[] = [];
  let freeWords: string[] = [];

  for (let start = 0; start < words.length;) {
    const length = longestKeyAt(words.slice(start), spelled);
    if (length === 0) {
      freeWords.push(...words.slice(start, start + 1));
    } else {
      keys.push(freeWords.join(' '), words.slice(start, start + length).join(' '));
      freeWords = [];
    }
    start += Math.max(length, 1);
  }
  return [...keys, freeWords.join(' ')].filter(Boolean).map(camelCase);
}

function longestKeyAt(words: string[], spelled: string[]): number {
  for (let length = words.length; length > 0; length--) {
    const key = camelCase(words.slice(0, length).join(' '));
    if (spelled.includes(key) || addsNoSegment(key)) return length;
  }
  return 0;
}

/** Writes keys as one member's name, in the letter case of `model`. */
export function joinMemberName(keys: string[], model: string): string {
  const words = keys.flatMap(wordsOf);
  if (model === model.toUpperCase()) return words.join('_').toUpperCase();
  const name = camelCase(words.join(' '));
  return model === capitalize(model) ? capitalize(name) : name;
}
