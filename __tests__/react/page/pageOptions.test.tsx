/** @jest-environment jsdom */
import { ActionCreators } from '@redux-devtools/instrument';
import { fireEvent, screen, waitFor } from '@testing-library/react';
import { lazy, useState } from 'react';
import { goBack, goForward, pushPath, replacePath, updateQuery } from 'redux-named-routes';
import {
  createLink,
  defineViews,
  Link,
  NavLink,
  Redirect,
  RouteAnnouncer,
  RouteViews,
  ScrollRestoration,
  useNavigate,
  useQueryParam,
} from 'redux-named-routes/react';
import { deferred } from '../../support/app.js';
import { ANCHOR_AT, fakeScrolling, scrollDown } from '../support/fakeScrolling.js';
import { flush, forbidConsole, renderApp, routes } from '../support/render.js';

forbidConsole();
fakeScrolling();

const LEAVE = { scroll: false, focus: false };
const AS_NEW = { scroll: true, focus: true };

const page = (title) => () => (
  <>
    <h1>{title}</h1>
    <h2 id="part">Part</h2>
  </>
);

async function show(control = <button>go</button>, { login = page('Sign in'), ...options } = {}) {
  const users = { index: page('List'), show: page('User'), post: null };
  const views = defineViews(routes, { home: page('Home'), login, usersOld: null, users });
  const app = renderApp(
    <>
      {control}
      <RouteViews views={views} />
      <ScrollRestoration />
      <RouteAnnouncer />
    </>,
    { at: '/users', strict: true, ...options },
  );
  await flush();
  scrollDown(300);
  screen.getByText('go').focus();
  return app;
}

const click = () => flush(() => fireEvent.click(screen.getByText('go')));
const read = () => [scrollY, document.activeElement.textContent];
const announced = () => screen.getByRole('status').textContent;

function Navigates({ to, ...options }) {
  const navigate = useNavigate();
  return <button onClick={() => navigate(to, undefined, options)}>go</button>;
}

function Redirects(props) {
  const [isClicked, setIsClicked] = useState(false);
  return (
    <button onClick={() => setIsClicked(true)}>go{isClicked && <Redirect {...props} />}</button>
  );
}

const Named = ({ to, children, ...options }) => (
  <Link to={{ name: to.routeName, ...options }}>{children}</Link>
);

describe.each([
  ['Link', Link],
  ['NavLink', NavLink],
  ['createLink', createLink('a')],
  ['a { name } target', Named],
  ['useNavigate', Navigates],
  ['Redirect', Redirects],
])('%s', (_, Control) => {
  test.each([
    [{}, [0, 'Sign in']],
    [{ scroll: false }, [300, 'Sign in']],
    [{ focus: false }, [0, 'go']],
  ])('with %j', async (options, expected) => {
    await show(<Control to={routes.login} {...options} children="go" />);
    await click();
    expect([read(), announced()]).toEqual([expected, 'Sign in']);
  });
});

test.each([
  [{}, [300, 'go']],
  [AS_NEW, [0, 'List']],
  [{ ...AS_NEW, debounce: 1 }, [0, 'List']],
])('a query setter with %j', async (options, expected) => {
  function Next() {
    const [, setPage] = useQueryParam(routes.users.index, 'page');
    return <button onClick={() => setPage(2, options)}>go</button>;
  }
  const app = await show(<Next />);
  await click();
  await waitFor(() => expect(app.address()).toBe('/users?page=2'));
  await flush();
  expect(read()).toEqual(expected);
});

test('true acts as on a new page after a replace, and goes to an anchor', async () => {
  const app = await show();
  await app.send(replacePath('/users?page=2', undefined, AS_NEW));
  expect([read(), announced()]).toEqual([[0, 'List'], 'Users']);
  await app.go('/users#part', undefined, LEAVE);
  expect(read()).toEqual([0, 'List']);
  await app.send(updateQuery({ page: 3 }, AS_NEW));
  expect(read()).toEqual([ANCHOR_AT, 'Part']);
});

test('true takes the focus out of a widget, but not from where the page puts it', async () => {
  const menu = (
    <div role="menubar">
      <button>go</button>
    </div>
  );
  const app = await show(menu, { login: () => <button autoFocus>Enter</button> });
  await app.go('/', undefined, AS_NEW);
  expect(read()).toEqual([0, 'Home']);
  await app.go('/login', undefined, AS_NEW);
  expect(read()).toEqual([0, 'Enter']);
});

test('they last through an async guard’s redirect and a lazy view', async () => {
  const code = deferred();
  const app = await show(undefined, {
    login: lazy(() => code.promise),
    prepare: ({ routing }) => routing.on(routes.home, { guard: async () => replacePath('/login') }),
  });
  await app.go('/', undefined, LEAVE);
  await flush(() => code.resolve({ default: page('Sign in') }));
  expect([read(), announced()]).toEqual([[300, 'go'], 'Sign in']);
});

test('they hold for a page whose loader fails', async () => {
  const load = () => Promise.reject({ message: 'Down', status: 503 });
  const app = await show(undefined, {
    prepare: ({ routing }) => routing.on(routes.login, { load }),
  });
  await app.go('/login', undefined, LEAVE);
  expect([read(), app.state().error.status]).toEqual([[300, 'go'], 503]);
});

test('those of a navigation that was refused don’t reach the next', async () => {
  const app = await show(undefined, {
    prepare: ({ routing }) => routing.on(routes.home, { guard: async () => false }),
  });
  await app.go('/', undefined, LEAVE);
  await app.go('/login');
  expect(read()).toEqual([0, 'Sign in']);
});

test('Back, Forward and time travel follow the rules again', async () => {
  const app = await show(undefined, { devTools: true });
  const { liftedStore } = app.store;
  const first = liftedStore.getState().currentStateIndex;
  await app.send(pushPath('/login', undefined, LEAVE));
  scrollDown(50);
  await app.send(goBack());
  expect(read()).toEqual([300, 'List']);
  await app.send(goForward());
  expect(read()).toEqual([50, 'Sign in']);
  await app.go('/', undefined, LEAVE);
  await flush(() => liftedStore.dispatch(ActionCreators.jumpToState(first)));
  expect(read()).toEqual([300, 'List']);
});

test('none of the new props reaches the anchor', async () => {
  await show(<NavLink to="/" {...AS_NEW} mask="/start" matchQuery children="go" />);
  expect(screen.getByText('go').outerHTML).toBe('<a href="/start">go</a>');
});
