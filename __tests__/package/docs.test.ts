import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compile, ROOT } from '../support/tsc';

const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)]
  .filter((name) => name.endsWith('.md'))
  .map((name) => ({ name, text: readFileSync(join(ROOT, name), 'utf8') }));

// A block whose first line is `// store.ts` can be imported by the others on its page.
test('the code in the README and the docs compiles', () => {
  const files = {};
  for (const { name, text } of pages) {
    for (const { 1: language, 2: code, index } of text.matchAll(/^ *```(tsx?)\n(.*?)^ *```/gms)) {
      const line = text.slice(0, index).split('\n').length;
      const file = `${name}/${/^\/\/ ([\w/.-]+\.tsx?)\b/.exec(code)?.[1] ?? `line${line}.${language}`}`;
      expect(files).not.toHaveProperty([file]);
      files[file] = code;
    }
  }
  expect(Object.keys(files).length).toBeGreaterThan(pages.length);
  expect(compile(files)).toEqual({ status: 0, output: '' });
});

test('every link between pages leads to a file', () => {
  const links = pages.flatMap(({ name, text }) =>
    [...text.matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map(([, to]) => join(dirname(name), to)),
  );
  expect(links.length).toBeGreaterThan(pages.length);
  expect(links.filter((link) => !existsSync(join(ROOT, link)))).toEqual([]);
});
