import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineRoutes, matchUrl, param, route } from 'redux-named-routes';
import { matchPath } from 'react-router-5';
import { silence } from '../support/app';
import { ROOT } from '../support/tsc';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const guide = read('docs/migrating.md');

test("the guide's diff is the whole difference between the example's two set-ups", () => {
  const diffs = [...guide.matchAll(/^```diff\n \/\/ (\S+)\n(.*?)^```/gms)];
  for (const [setup, otherSign] of Object.entries({ before: '+', after: '-' })) {
    const folder = `examples/react-router-5/src/${setup}`;
    const files = readdirSync(join(ROOT, folder)).map((name) => [name, read(`${folder}/${name}`)]);
    const shown = diffs.map(([, name, diff]) => {
      const lines = diff.split('\n').filter((line) => line[0] !== otherSign);
      return [name, lines.map((line) => line.slice(1)).join('\n')];
    });
    expect(Object.fromEntries(shown)).toEqual(Object.fromEntries(files));
  }
});

describe("the guide's table of old patterns", () => {
  const section = guide.split('### Old patterns')[1].split('###')[0];
  const rows = [...section.matchAll(/^\| `(.+?)` +\| `(.+?)` +\| (?:`(.+?)`)? *\|$/gm)].map(
    ([, old, pattern, params = '{}']) => [old.replaceAll('\\|', '|'), pattern, params],
  );
  const urls = `/u/7 /u/7a /u /cats/list /dogs/list /cows/list /f /f/a /f/a/b /diff/a...b /diff/ab
    /@ada /ada /@`.split(/\s+/);

  test('has been read', () => expect(rows).toHaveLength(6));

  test.each(rows)('%s gets advice, and %s matches what it matched', (old, pattern, source) => {
    const warned = silence('warn');
    const params = new Function('param', `return ${source}`)(param);
    const routes = defineRoutes({ page: route(pattern, { params }) });
    expect(warned).not.toHaveBeenCalled();

    const expected = urls.filter((url) => matchPath(url, { path: old, exact: true }));
    expect(expected).not.toEqual([]);
    expect(urls.filter((url) => matchUrl(routes, url)?.name === 'page')).toEqual(expected);

    warned.mockImplementation((message) => {
      throw new Error(message);
    });
    expect(() => defineRoutes({ page: old })).toThrow(`'${pattern}'`);
  });
});
