/** @jest-environment jsdom */
// Titles, templates, masks and a layout's own views, through slow hooks, a logout and time travel.
import { ActionCreators } from '@redux-devtools/instrument';
import { fireEvent, screen } from '@testing-library/react';
import { renderToString } from 'react-dom/server.node';
import {
  defineRoutes,
  goBack,
  goBackTo,
  notFound,
  param,
  reloadRouteData,
  replacePath,
  route,
  updateQuery,
} from 'redux-named-routes';
import {
  defineViews,
  layout,
  NavLink,
  Outlet,
  RouteAnnouncer,
  RouteViews,
  useMatches,
  useQueryParam,
} from 'redux-named-routes/react';
import { createApp, deferred, silence } from '../../support/app.js';
import { flush, forbidConsole, Providers, renderApp, says } from '../support/render.js';

forbidConsole();

const routes = defineRoutes({
  home: route('/', { meta: { title: 'Home' } }),
  login: route('/login', { meta: { title: 'Log in' } }),
  user: route(
    '/:user',
    { params: { user: param.template('@{handle}') }, query: { page: param.int(1) } },
    {
      post: route(':slug', {
        params: { slug: param.template('{id}-{title}', { id: param.int() }) },
      }),
    },
  ),
});
const { user } = routes;
const ADA = { user: { handle: 'ada' } };
const POST = { ...ADA, slug: { id: 7, title: 'my-post' } };

const Crumbs = () =>
  useMatches()
    .flatMap(({ title }) => title ?? [])
    .join('>');
const User = () => (
  <>
    {` page ${useQueryParam(user, 'page')[0]}`}[<Outlet />]
  </>
);
const views = defineViews(routes, {
  home: null,
  login: null,
  user: layout(
    User,
    { post: ({ params }) => `post ${params.slug.id}` },
    { notFound: says('no post'), error: ({ error }) => error.message },
  ),
});
const ui = (
  <>
    <NavLink to={user.post} params={POST} preload="intent" data-testid="post" />
    <NavLink to={user.post} params={POST} mask="/p" scroll={false} data-testid="masked" />
    <NavLink to={user} params={ADA} query={{ page: 1 }} matchQuery data-testid="first" />
    <Crumbs />
    <RouteViews views={views} />
  </>
);

function addHooks({ routing, dispatch }, loadPost, isUser = true) {
  if (isUser) dispatch({ type: 'login' });
  routing.on(user, {
    guard: async ({ getState }) => !!getState().user || replacePath(routes.login),
    load: async ({ params }) => params.user.handle,
    title: (handle) => handle,
  });
  routing.on(user.post, { load: loadPost, deps: () => [], title: (post) => post.title });
}

async function show(options) {
  const loads = [];
  const loadPost = () => (loads.push(deferred()), loads.at(-1).promise);
  const app = renderApp([<RouteAnnouncer key="a" />, <main key="m">{ui}</main>], {
    routes,
    devTools: true,
    at: '/@ada',
    prepare: (it) => addHooks(it, loadPost),
    ...options,
  });
  await flush();
  const { liftedStore } = app.store;
  return Object.assign(app, {
    loads,
    read: () => [app.address(), document.title, screen.getByRole('main').textContent],
    answer: (title = 'Hello') => flush(() => loads.at(-1).resolve({ title })),
    fail: (error) => flush(() => loads.at(-1).reject(error)),
    mark() {
      const { currentStateIndex } = liftedStore.getState();
      return () => flush(() => liftedStore.dispatch(ActionCreators.jumpToState(currentStateIndex)));
    },
  });
}

const click = (id) => flush(() => fireEvent.click(screen.getByTestId(id)));
const focus = () => flush(() => fireEvent.focus(screen.getByTestId('post')));
const ON_USER = ['/@ada', 'ada', 'ada page 1[]'];
const ON_LOGIN = ['/login', 'Log in', 'Log in'];

describe.each([
  ['post', '/@ada/7-my-post'],
  ['masked', '/p'],
])('the %s link', (link, address) => {
  const onPost = (title) => [address, title, `ada>${title} page 1[post 7]`];

  test('changes the address, the title and the page together, when its data has come', async () => {
    const app = await show();
    await click(link);
    expect(app.read()).toEqual(ON_USER);
    await app.answer();
    expect(app.read()).toEqual(onPost('Hello'));
    expect(screen.getByTestId(link).getAttribute('aria-current')).toBe('page');
  });

  test('keeps them through a reload that fails', async () => {
    const app = await show();
    await click(link);
    await app.answer();
    await app.send(reloadRouteData());
    await app.fail({ status: 503 });
    expect(app.read()).toEqual(onPost('Hello'));
  });

  test('shows each outcome of its loader again in time travel, and loads nothing', async () => {
    const app = await show();
    const stops = [[app.mark(), ON_USER]];
    for (const [settle, expected] of [
      [() => app.fail(notFound()), [address, 'ada', 'ada page 1[no post]']],
      [() => app.fail({ status: 500, message: 'Down' }), [address, 'ada', 'ada page 1[Down]']],
      [app.answer, onPost('Hello')],
    ]) {
      await click(link);
      await settle();
      expect(app.read()).toEqual(expected);
      stops.push([app.mark(), expected]);
      await app.send(goBackTo(user, ADA));
      expect(app.read()).toEqual(ON_USER);
    }
    for (const [jump, expected] of stops.reverse()) {
      await jump();
      expect(app.read()).toEqual(expected);
    }
    expect(app.loads).toHaveLength(3);
  });

  test.each(['before', 'after'])('leaves nothing with a logout %s its data', async (when) => {
    const app = await show();
    await click(link);
    if (when === 'after') await app.answer();
    await app.send({ type: 'logout' });
    await app.answer();
    expect([...app.read(), app.state().mask]).toEqual([...ON_LOGIN, undefined]);
  });

  test('has its title at once on Back with the cache on, and then the fresh one', async () => {
    const app = await show({ cache: true });
    await click(link);
    await app.answer();
    await app.go('/');
    await app.send(goBack());
    expect(app.read()).toEqual(onPost('Hello'));
    await app.answer('Edited');
    expect(app.read()).toEqual(onPost('Edited'));
  });
});

test('a change of query keeps a template’s spelling, and loads nothing again', async () => {
  const app = await show({ at: '/@ada/7-my-post' });
  await app.answer();
  await app.send(updateQuery({ page: 2 }));
  expect([app.address(), app.loads.length]).toEqual(['/@ada/7-my-post?page=2', 1]);
  expect(screen.getByTestId('first').hasAttribute('aria-current')).toBe(false);
});

describe('a preload', () => {
  test('that is still loading serves the click', async () => {
    const app = await show();
    await focus();
    await click('post');
    await app.answer();
    expect([document.title, app.loads.length]).toEqual(['Hello', 1]);
  });

  test('that has failed shows no error, and the click loads again', async () => {
    const app = await show();
    await focus();
    await app.fail({ status: 500 });
    expect(app.read()).toEqual(ON_USER);
    await click('post');
    await app.answer();
    expect([document.title, app.loads.length]).toEqual(['Hello', 2]);
  });

  test('changes nothing on a page that time travel has brought back', async () => {
    const app = await show();
    const jump = app.mark();
    await app.go('/');
    await focus();
    await jump();
    await app.answer();
    expect(app.read()).toEqual(ON_USER);
  });
});

describe('a server', () => {
  async function serve(at, loadPost, isUser) {
    const app = createApp({ routes, at, start: false });
    addHooks(app, loadPost, isUser);
    app.start();
    await app.routing.settled();
    // React 18 warns of layout effects, as it finds a document here that no server has.
    silence('error');
    const body = document.createElement('body');
    body.innerHTML = renderToString(<Providers app={app}>{ui}</Providers>);
    return { ...app.routing.getHttpStatus(), body, text: body.textContent };
  }
  const loadHello = async () => ({ title: 'Hello' });

  test.each(['/@ada/7-my-post', '/%40ada/7-my-post'])('renders %s with its links', async (at) => {
    const { status, text, body } = await serve(at, loadHello);
    expect([status, text]).toEqual([200, 'ada>Hello page 1[post 7]']);
    expect([...body.querySelectorAll('a')].map(({ outerHTML }) => outerHTML)).toEqual([
      '<a data-testid="post" href="/@ada/7-my-post" aria-current="page"></a>',
      '<a data-testid="masked" href="/p" aria-current="page"></a>',
      '<a data-testid="first" href="/@ada" aria-current="page"></a>',
    ]);
  });

  test.each([
    ['a refusal', loadHello, false, { status: 302, location: '/login' }],
    [
      'no record',
      () => Promise.reject(notFound()),
      true,
      { status: 404, text: 'ada page 1[no post]' },
    ],
    [
      'goBackTo',
      () => Promise.reject(goBackTo(user, ADA)),
      true,
      { status: 302, location: '/@ada' },
    ],
    [
      'a redirect with a mask',
      () => Promise.reject(replacePath(routes.home, {}, { mask: '/login' })),
      true,
      { status: 302, location: '/login' },
    ],
  ])('answers %s', async (_, loadPost, isUser, response) => {
    expect(await serve('/@ada/7-my-post', loadPost, isUser)).toMatchObject(response);
  });
});
