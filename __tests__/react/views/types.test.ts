import { compile } from '../../support/tsc';

const APP = `
import { defineRoutes, param, route, type Routing } from 'redux-named-routes';
import { defineViews, keepAlive, layout, lazySection, type ViewProps } from 'redux-named-routes/react';
const routes = defineRoutes({
  home: '/',
  users: {
    index: route('/users', { query: { page: param.int(1) } }),
    show: route('/users/:id', { params: { id: param.int() } }),
    posts: { show: '/users/:id/posts/:postId' },
  },
  repo: route('/repo/:name', {}, { issues: 'issues' }),
});
const Page = () => null;
const User = ({ params }: ViewProps<typeof routes.users.show>) => params.id;
const users = { index: Page, show: User, posts: { show: Page } };
const all = { home: Page, users, repo: { issues: Page } };
export const exported = layout(Page, { index: keepAlive(Page) }, { error: Page });
const load = <Views,>(views: Views) => async () => ({ views, setup: (it: Routing) => it.start });
export const section = lazySection(load(layout(Page, { index: Page })));

// The two casts to any are the input under test: an untyped tree or view must be accepted.
defineViews(routes, all as any);
defineViews(routes, { ...all, home: lazySection(load(Page)), users: lazySection(load(users)) });
defineViews(routes, { ...all, users: layout(Page, lazySection(load(layout(Page, users)))) });
// @ts-expect-error The module has no views.
lazySection(async () => ({ default: Page }));
defineViews(routes, { ...all, home: Page as any, repo: { index: undefined, issues: null } });
defineViews(routes, { ...all, users: Math.random() ? users : layout(Page, users) });
defineViews(routes.users.show, ({ params }) => params.id.toFixed());
defineViews<typeof routes>(routes, all satisfies Parameters<typeof defineViews<typeof routes>>[1]);
defineViews(defineRoutes({} as Record<string, '/'>), {} as Record<string, typeof Page>);
defineViews(routes, { ...all, repo: layout(Page, { issues: ({ params }) => params.name }) });
`;

/** TypeScript 5.4 can't infer the props of an inline view two layouts deep. */
const nested = (typescript) => `
defineViews(routes, layout(Page, { ...all, repo: layout(Page, { issues: ({ params }${
  typescript === 'typescript-5.4' ? ': ViewProps<typeof routes.repo.issues>' : ''
}) => params.name }) }));
`;

const MISTAKES = [
  ['{ users, repo: all.repo }', 'The view of route home is missing'],
  [
    'layout(Page, { ...all, users: layout(Page, { ...users, posts: {} }) })',
    'The view of route users.posts.show is missing',
  ],
  [
    'layout(Page, { ...all, users: layout(Page, { ...users, index: User }) })',
    "The view of route users.index must be a component that needs no prop but that route's params",
  ],
  ['{ ...all, home: keepAlive(User) }', 'The view of route home must be a component that needs'],
  ['{ ...all, repo: { index: User, issues: Page } }', 'The view of route repo must be a component'],
  ['{ ...all, users: layout(User, users) }', 'The layout of route users must be a component'],
  ['{ ...all, home: <Page /> }', 'The view of route home must be a component"'],
  ['{ ...all, users: Page }', 'The views of route users must be an object or a layout'],
  [
    '{ ...all, users: lazySection(load(layout(Page, { ...users, posts: lazySection(load({})) }))) }',
    'The view of route users.posts.show is missing',
  ],
  ['{ ...all, about: Page }', 'about is not a child of the registry'],
  [
    '{ ...all, users: layout(Page, { ...users, shwo: ({ params }) => params }) }',
    'shwo is not a child of route users',
  ],
];

test.each(globalThis.COMPILERS ?? ['typescript'])(
  'on %s, a mistake in the views is one line that names the route',
  (typescript) => {
    const calls = MISTAKES.map(([tree]) => `defineViews(routes, ${tree});`);
    const app = APP + nested(typescript);
    const firstLine = app.split('\n').length;
    const { output } = compile(
      { 'app.tsx': app + calls.join('\n') },
      { typescript, noImplicitAny: false },
    );
    const lines = output.trim().split('\n');

    expect(lines).toEqual(MISTAKES.map(([, words]) => expect.stringContaining(words)));
    lines.forEach((line, at) => expect(line).toContain(`app.tsx(${firstLine + at},`));
    expect(Math.max(...lines.map((line) => line.length))).toBeLessThan(600);
  },
  90_000,
);

test('a module that exports views has a declaration file that names nothing of ours', () => {
  const options = { noEmit: false, declaration: true, emitDeclarationOnly: true, read: 'app.d.ts' };
  const { output, emitted } = compile({ 'app.tsx': APP }, options);
  expect(output).toBe('');
  expect(emitted).toContain('export declare const exported');
  expect(emitted).not.toContain('import(');
}, 90_000);
