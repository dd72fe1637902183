/** @jest-environment jsdom */
import { Component, createRef } from 'react';
import { defineRoutes, param, route, updateQuery } from 'redux-named-routes';
import {
  useIsActive,
  useLocation,
  useMatches,
  useNavigate,
  useParams,
  usePending,
  useQueryParam,
  useRouteData,
  useRouteError,
  useRouteName,
  withRouting,
} from 'redux-named-routes/react';
import { deferred, errorOf, silence } from '../../support/app.js';
import { flush, forbidConsole, renderApp, renderProbe, routes } from '../support/render.js';

forbidConsole();

test('the readers follow the store', async () => {
  const app = renderProbe(() => ({
    search: useLocation().search,
    name: useRouteName(),
    params: useParams(routes.users.show),
    active: [useIsActive(routes.users), useIsActive(routes.users.show, 2)],
  }));
  expect(app.last()).toEqual({ search: '', name: 'home', active: [false, false] });
  await app.go('/users/1?a');
  expect(app.last()).toEqual({
    search: '?a',
    name: 'users.show',
    params: { id: 1 },
    active: [true, false],
  });
  await app.go('/nowhere');
  expect(app.last().name).toBeNull();
});

test('usePending, useRouteData and useRouteError follow a loader', async () => {
  let answer = deferred();
  const app = renderProbe(() => [usePending(), useRouteData(routes.users.show), useRouteError()], {
    prepare: ({ routing }) => routing.on(routes.users.show, { load: () => answer.promise }),
  });
  await app.go('/users/1');
  expect(app.last()[0]).toEqual({ path: '/users/1', name: 'users.show', status: 'loading' });
  await flush(() => answer.resolve('Ada'));
  expect(app.last()).toEqual([null, 'Ada', null]);

  answer = deferred();
  await app.go('/users/2');
  silence('error');
  await flush(() => answer.reject(new Error('Gone')));
  expect(app.last()).toEqual([null, undefined, { name: 'Error', message: 'Gone' }]);
});

describe('useQueryParam', () => {
  const usePage = () => useQueryParam(routes.users.index, 'page');

  test('reads and sets one key, with a setter that never changes', async () => {
    const app = renderProbe(usePage, { at: '/users?q=a#top' });
    const [, setPage] = app.last();
    await flush(() => setPage(2));
    expect(app.state()).toMatchObject({ path: '/users?q=a&page=2#top', action: 'PUSH' });
    await flush(() => setPage(undefined, { replace: true }));
    expect(app.state()).toMatchObject({ path: '/users?q=a#top', action: 'REPLACE' });
    expect(app.values).toEqual([1, 2, 1].map((page) => [page, setPage]));
  });

  test('off its route, has the default and sets nothing', async () => {
    const app = renderProbe(usePage, { at: '/login?page=9' });
    await flush(() => app.last()[1](2));
    expect([app.last()[0], app.state().path]).toEqual([1, '/login?page=9']);
  });

  test('leaves the next page alone while that is loading', async () => {
    const answer = deferred();
    const app = renderProbe(usePage, {
      at: '/users',
      prepare: ({ routing }) => routing.on(routes.login, { load: () => answer.promise }),
    });
    await app.go(routes.login);
    await flush(() => app.last()[1](2));
    await flush(answer.resolve);
    expect(app.commits()).toEqual(['/users', '/login']);
  });
});

describe('useNavigate', () => {
  test.each([
    [[routes.users.show, 1], { path: '/users/1', action: 'PUSH' }],
    [[routes.login, {}, { replace: true, state: 1 }], { action: 'REPLACE', state: 1 }],
    [['/a/:b', 'c'], { path: '/a/c', state: null }],
    [['/a', { from: 'x' }], { path: '/a', state: { from: 'x' } }],
    [
      [{ name: 'users.show', params: 2 }, { replace: true }],
      { path: '/users/2', action: 'REPLACE' },
    ],
    [['..', undefined, { relative: 'path' }], { path: '/users/1/posts' }],
    [['..'], { path: '/users' }],
  ])('takes the arguments of pushPath, case %#', async (args, expected) => {
    const app = renderProbe(useNavigate, { at: '/users/1/posts/a' });
    await flush(() => app.last()(...args));
    expect(app.state()).toMatchObject(expected);
  });

  test('can leave the address bar alone', async () => {
    const app = renderProbe(useNavigate);
    await flush(() => app.last()(routes.login, {}, { avoidRouterUpdate: true }));
    expect([app.state().path, app.address()]).toEqual(['/login', '/']);
  });

  test('refuses to leave the site', () => {
    const app = renderProbe(useNavigate);
    expect(errorOf(() => app.last()('https://example.com')).code).toBe('EXTERNAL_URL');
  });

  test('is one function for life', async () => {
    const app = renderProbe(() => useLocation() && useNavigate());
    await app.go(routes.login);
    expect(app.values).toHaveLength(2);
    expect(app.values[1]).toBe(app.values[0]);
  });
});

describe('useMatches', () => {
  const nested = defineRoutes({
    admin: {
      teams: {
        index: route('/admin/teams', { meta: 'Teams' }),
        show: route(
          '/admin/teams/:id',
          { meta: 'Team' },
          { edit: route('edit', { meta: 'Edit' }) },
        ),
      },
    },
  });
  const summarize = (matches) => matches.map(({ name, path, meta }) => [name, path, meta]);

  test('lists the nodes above the page, each with its URL, meta and data', () => {
    const app = renderProbe(useMatches, {
      routes: nested,
      at: '/admin/teams/7/edit?x=1',
      prepare: ({ routing }) => routing.on(nested.admin.teams.show, { load: () => 'Compilers' }),
    });
    expect(summarize(app.last())).toEqual([
      ['admin', null, undefined],
      ['admin.teams', '/admin/teams', 'Teams'],
      ['admin.teams.show', '/admin/teams/7', 'Team'],
      ['admin.teams.show.edit', '/admin/teams/7/edit', 'Edit'],
    ]);
    expect(app.last()[2]).toMatchObject({ data: 'Compilers', params: { id: '7' } });
    expect(app.last()[2].route).toBe(nested.admin.teams.show);
  });

  test('has an index’s meta once, ignores the query, and is empty off the routes', async () => {
    const app = renderProbe(useMatches, { routes: nested, at: '/admin/teams' });
    await app.send(updateQuery({ x: 1 }));
    await app.go('/nowhere');
    expect(app.values.map((matches) => matches.map(({ meta }) => meta))).toEqual([
      [undefined, undefined, 'Teams'],
      [],
    ]);
  });
});

test('withRouting gives a class the routing as props, and forwards the ref', async () => {
  class Page extends Component {
    render() {
      const { label, routeName, params, query, location } = this.props;
      return [label, routeName, params.id, query.x, location.pathname].join(' ');
    }
  }
  const Routed = withRouting(Page);
  const ref = createRef();
  const app = renderApp(<Routed label="At" ref={ref} />);
  await flush(() => ref.current.props.navigate(routes.users.show, 1, { query: { x: 'y' } }));
  expect(app.text()).toBe('At users.show 1 y /users/1');
  expect(Routed.displayName).toBe('withRouting(Page)');
});

test('a breadcrumb spells an optional param’s default only if the page does', async () => {
  const params = { lang: param.oneOf(['en', 'de'], 'en') };
  const site = defineRoutes({ issues: route('/:lang?/issues', { params }, { peek: ':id' }) });
  const app = renderProbe(useMatches, { routes: site, at: '/issues/7' });
  const paths = () => app.last().map(({ path }) => path);
  expect(paths()).toEqual(['/issues', '/issues/7']);
  await app.go('/en/issues/7');
  expect(paths()).toEqual(['/en/issues', '/en/issues/7']);
});
