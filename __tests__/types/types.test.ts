import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from '../support/tsc';

const typeTests = Object.fromEntries(
  readdirSync(__dirname)
    .filter((name) => /(?<!\.test)\.tsx?$/.test(name))
    .map((name) => [name, readFileSync(join(__dirname, name), 'utf8')]),
);

test.each(['typescript-5.4', 'typescript', 'typescript-7'])(
  'the published types pass the type tests on %s',
  (typescript) => {
    expect(Object.keys(typeTests)).toContain('routes.ts');
    expect(compile(typeTests, { typescript })).toEqual({ status: 0, output: '' });
  },
);

test('1,000 routes with 1,000 pushPath calls check in at most 350,000 instantiations', () => {
  const groups = [];
  const calls = [];
  for (let i = 0; i < 200; i++) {
    groups.push(`group${i}: {
      index: route('/group${i}', { query: { page: param.int(1) } }),
      new: '/group${i}/new',
      show: route('/group${i}/:id', { params: { id: param.int() } }, { edit: 'edit' }),
      post: '/group${i}/:id/posts/:postId',
    }`);
    calls.push(
      `pushPath(routes.group${i}.index, {}, { query: { page: 2 } });`,
      `pushPath(routes.group${i}.new);`,
      `pushPath(routes.group${i}.show, 1);`,
      `pushPath(routes.group${i}.show.edit, { id: 1 });`,
      `pushPath(routes.group${i}.post, { id: 1, postId: 'x' });`,
    );
  }
  const source = `import { defineRoutes, param, pushPath, route } from 'redux-named-routes';
    const routes = defineRoutes({ ${groups.join(',\n')} });
    ${calls.join('\n')}`;

  const { status, output } = compile({ 'app.ts': source }, { extendedDiagnostics: true });
  expect([status, output]).toEqual([0, expect.not.stringContaining('error')]);
  const instantiations = Number(/Instantiations:\s+(\d+)/.exec(output)[1]);
  process.stderr.write(`Instantiations: ${instantiations}\n`);
  expect(instantiations).toBeLessThanOrEqual(350_000);
});
