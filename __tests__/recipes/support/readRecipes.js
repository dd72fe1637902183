import { readFileSync } from 'node:fs';

/** The code of docs/recipes.md, by the file name on each block's first line, less its extension. */
export function readRecipes() {
  const blocks = readFileSync('docs/recipes.md', 'utf8').matchAll(/^```tsx?\n(.*?)^```/gms);
  return Object.fromEntries(
    [...blocks].map(([, code]) => [/^\/\/ (\w+)\.tsx?\n/.exec(code)[1], code]),
  );
}
