import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compile, ROOT } from '../support/tsc';

const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)]
  .filter((name) => name.endsWith('.md'))
  .map((name) => ({ name, text: readFileSync(join(ROOT, name), 'utf8') }));

/** A block whose first line is `// store.ts` can be imported by the others on its page. */
function toFiles(somePages) {
  const files = {};
  for (const { name, text } of somePages) {
    for (const { 1: language, 2: code, index } of text.matchAll(/^ *```(tsx?)\n(.*?)^ *```/gms)) {
      const line = text.slice(0, index).split('\n').length;
      const file = `${name}/${/^\/\/ ([\w/.-]+\.tsx?)\b/.exec(code)?.[1] ?? `line${line}.${language}`}`;
      expect(files).not.toHaveProperty([file]);
      files[file] = code;
    }
  }
  return files;
}

// `Register` holds for a whole program, so a page that declares it is compiled alone.
const registering = pages.filter(({ text }) => /^\s*interface Register\b/m.test(text));

test('the code in the README and the docs compiles', () => {
  const files = toFiles(pages.filter((page) => !registering.includes(page)));
  expect(Object.keys(files).length).toBeGreaterThan(pages.length);
  expect(compile(files)).toEqual({ status: 0, output: '' });
}, 90_000);

test.each(registering)(
  'the code in $name compiles with its Register',
  (page) => {
    expect(compile(toFiles([page]))).toEqual({ status: 0, output: '' });
  },
  90_000,
);

test('every link to a heading finds it', () => {
  const toAnchor = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const anchors = pages.flatMap(({ name, text }) =>
    [...text.matchAll(/^#+ (.+)$/gm)].map(([, heading]) => `${name}#${toAnchor(heading)}`),
  );
  const links = pages.flatMap(({ name, text }) =>
    [...text.matchAll(/\]\(([\w/.-]*)(#[^)]+)\)/g)].map(
      ([, file, anchor]) => (file ? join(dirname(name), file) : name) + anchor,
    ),
  );
  expect(links.length).toBeGreaterThan(pages.length);
  expect(links.filter((link) => !anchors.includes(link))).toEqual([]);
});

test('every link between pages leads to a file', () => {
  const links = pages.flatMap(({ name, text }) =>
    [...text.matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)].map(([, to]) => join(dirname(name), to)),
  );
  expect(links.length).toBeGreaterThan(pages.length);
  expect(links.filter((link) => !existsSync(join(ROOT, link)))).toEqual([]);
});
