import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from '../support/tsc';

function readTypeTests(folder) {
  const names = readdirSync(join(__dirname, folder)).filter((it) => /(?<!\.test)\.tsx?$/.test(it));
  return Object.fromEntries(
    names.map((name) => [join(folder, name), readFileSync(join(__dirname, folder, name), 'utf8')]),
  );
}

const typeTests = readTypeTests('.');
// A program of their own, since `Register` holds for every file that is compiled with it.
const registered = { ...readTypeTests('registered'), 'expectType.ts': typeTests['expectType.ts'] };

describe.each(COMPILERS)('on %s', (typescript) => {
  test('the published types pass the type tests', () => {
    expect(Object.keys(typeTests)).toContain('routes.ts');
    expect(compile(typeTests, { typescript })).toEqual({ status: 0, output: '' });
  }, 90_000);

  test('and those with Register', () => {
    expect(Object.keys(registered)).toContain('registered/store.ts');
    expect(compile(registered, { typescript })).toEqual({ status: 0, output: '' });
  }, 90_000);

  test('a message names the culprit within its first two lines', () => {
    const mistakes = [
      ['pushPath(routes.users.post)', /missingParams: [^}]*"postId"/],
      ['navigate(routes.users.post)', /missingParams: [^}]*"postId"/],
      ['pushPath(routes.users.post, { id: 1 })', /'postId' is missing/],
      ["pushPath({ name: 'users.post', params: { id: 1 } })", /'postId' is missing/],
      ['<Link to={routes.users.post} />', /NeedsParams<[^>]*"postId"/],
      ['<Link to={routes.users.post} params={{ id: 1 }} />', /'postId' is missing/],
      ["pushPath({ name: 'hmoe' })", /Type '"hmoe"' is not assignable/],
      ["<Link to={{ name: 'users.shwo' }} />", /"users.shwo".*Did you mean '"users.show"'/],
      ["slice.name === 'users.shwo'", /'"users.shwo"' have no overlap/],
      ['pushPath(routes.issues, {}, { query: { pgae: 2 } })', /'pgae' does not exist/],
      ["pushPath({ name: 'issues', query: { pgae: 2 } })", /'pgae' does not exist/],
      ['updateQuery(routes.issues, { pgae: 2 })', /'pgae' does not exist/],
      ['<Link to={routes.issues} query={{ pgae: 2 }} />', /'pgae' does not exist/],
      ["useQueryParam(routes.issues, 'pgae')", /'"pgae"' is not assignable/],
    ];
    const source = `${mistakes.map(([code]) => `${code};`).join('\n')}
      import { navigate, pushPath, updateQuery, type RoutingState } from 'redux-named-routes';
      import { Link, useQueryParam } from 'redux-named-routes/react';
      import { routes } from './routes.js';
      declare const slice: RoutingState;`;
    const files = { 'app.tsx': source, 'routes.ts': registered['registered/routes.ts'] };
    const messages = compile(files, { typescript }).output.split(/^(?=\S)/m);

    for (const [index, [code, culprit]] of mistakes.entries()) {
      const message = messages.find((text) => text.startsWith(`app.tsx(${index + 1},`)) ?? '';
      const opening = message.split('\n', 2).join('\n');
      expect({ code, opening }).toEqual({ code, opening: expect.stringMatching(culprit) });
    }
  }, 90_000);
});
