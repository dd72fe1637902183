import { resolve } from 'node:path';
import { compileFunction } from 'node:vm';
import * as library from 'redux-named-routes';
import ts from 'typescript';
import { appRegistry } from '../support/appRegistry.js';
import { createProject } from '../support/createProject.js';
import { actionRewrites } from './cases.js';

const variables = { id: 7, slug: 'intro', team: 'a/b c', state: { from: 'list' } };

function run(code: string, scope: object): unknown {
  return compileFunction(code, Object.keys(scope))(...Object.values(scope));
}

const routes = run(
  appRegistry.replace(/import .*/, '').replace('export const routes =', 'return'),
  {
    ...library,
  },
);

test.each(actionRewrites)('%s makes the same action as its replacement', (before, after) => {
  const scope = { ...library, ...variables, routes };
  expect(run(`return ${after}`, scope)).toEqual(run(`return ${before}`, scope));
});

const project = createProject({
  'routes.ts': appRegistry
    .replace('(value)', '(value: unknown)')
    .replace('version: 1', 'version: 1 as const')
    .replace("commentId' }", "commentId' } as const"),
  'page.ts': `
    import { buildUrl, pushPath, replacePath } from 'redux-named-routes';
    import { routes } from './routes';
    declare const id: number, slug: string, team: string, state: { from: string };
    ${actionRewrites.map(([, after]) => after).join(';\n')};
  `,
});

test('every replacement compiles', () => {
  const program = ts.createProgram([project.path('page.ts')], {
    strict: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    types: [],
    paths: { 'redux-named-routes': [resolve('src/index.ts')] },
  });
  const errors = ['routes.ts', 'page.ts']
    .flatMap((name) => program.getSemanticDiagnostics(program.getSourceFile(project.path(name))))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  expect(errors).toEqual([]);
}, 60_000);
