/** @jest-environment jsdom */
import { fireEvent, screen } from '@testing-library/react';
import { useEffect, useLayoutEffect, useState } from 'react';
import { useSelector } from 'react-redux';
import { goBack, updateQuery } from 'redux-named-routes';
import {
  defineViews,
  keepAlive,
  layout,
  Outlet,
  Redirect,
  RouteViews,
  useBlocker,
  useQueryParam,
} from 'redux-named-routes/react';
import { errorOf } from '../../support/app.js';
import { forbidConsole, renderApp, routes, says } from '../support/render.js';

forbidConsole();

function Counter({ params }) {
  const [count, setCount] = useState(0);
  return (
    <button onClick={() => setCount(count + 1)}>
      {params.id ?? 'list'}:{count}
    </button>
  );
}

const press = () => fireEvent.click(screen.getByRole('button'));

function show(users, options) {
  const views = defineViews(
    routes,
    layout(Outlet, {
      home: says('home'),
      login: says('login'),
      usersOld: null,
      users: layout(Outlet, { index: says('list'), show: Counter, post: null, ...users }),
    }),
  );
  return renderApp(<RouteViews views={views} />, { at: '/users', ...options });
}

describe.each([false, true])('with StrictMode %s', (strict) => {
  test.each([
    ['its sibling', '/users/1', '1:0'],
    ['a page outside its layout', '/', 'home'],
  ])('a list is as it was on coming Back from %s', async (_, path, text) => {
    const app = show({ index: keepAlive(Counter) }, { strict });
    const button = screen.getByRole('button');
    press();
    await app.go(path);
    expect(app.text()).toBe(text);
    await app.send(goBack());
    expect(app.text()).toBe('list:1');
    expect(screen.getByRole('button')).toBe(button);
  });
});

test('a page that isn’t kept starts afresh, though its layout was kept', async () => {
  const app = show({ index: keepAlive(Counter) });
  await app.go('/users/1');
  press();
  await app.go('/');
  await app.send(goBack());
  expect(app.text()).toBe('1:0');
});

test('keeps one instance through changes of query, and commits none with a stale one', async () => {
  const committed = [];
  function List(props) {
    const [page] = useQueryParam(routes.users.index, 'page');
    useLayoutEffect(() => void committed.push(page));
    return <Counter {...props} />;
  }
  const app = show({ index: keepAlive(List) });
  press();
  await app.send(updateQuery({ page: 2 }));
  await app.go('/login?page=9');
  expect(new Set(committed.splice(0))).toEqual(new Set([1, 2]));
  await app.go('/users?page=3');
  expect([app.text(), committed]).toEqual(['list:1', [3]]);
});

test('keeps the most recent `max` instances, one for each set of params', async () => {
  const app = show({ show: keepAlive(Counter, { max: 2 }) });
  for (const id of [1, 2, 1, 3]) {
    await app.go(routes.users.show, id);
    press();
  }
  await app.go('/users');
  const texts = [];
  for (const id of [1, 3, 2]) {
    await app.go(routes.users.show, id);
    texts.push(app.text());
  }
  expect(texts).toEqual(['1:2', '3:1', '2:0']);
});

test('pauses a hidden page’s effects where React has Activity', async () => {
  const log = [];
  function List() {
    useEffect(() => (log.push('on'), () => log.push('off')), []);
    return null;
  }
  const app = show({ index: keepAlive(List) });
  await app.go('/');
  await app.send(goBack());
  expect(log).toEqual(REACT_MAJOR === 19 ? ['on', 'off', 'on'] : ['on']);
});

test('a hidden page blocks nothing and sets no query', async () => {
  let blocker, setPage;
  function List() {
    blocker = useBlocker(true);
    setPage = useQueryParam(routes.users, 'page')[1];
    return null;
  }
  const app = show({ index: keepAlive(List) });
  await app.go('/users/1');
  await app.send(() => blocker.proceed());
  await app.send(() => setPage(2));
  await app.go('/');
  expect(app.commits()).toEqual(['/users', '/users/1', '/']);
});

test('a kept page redirects each time that it is shown, and not while hidden', async () => {
  const List = () => !useSelector((state) => state.user) && <Redirect to={routes.login} />;
  const app = show({ index: keepAlive(List) });
  await app.go('/');
  await app.go('/users');
  expect(app.commits()).toEqual(['/users', '/login', '/', '/users', '/login']);
});

test('forgets hidden pages when the state is cleared at logout', async () => {
  const app = show({ index: keepAlive(Counter) });
  press();
  await app.go('/');
  await app.send({ type: 'logout' });
  await app.go('/users');
  expect(app.text()).toBe('list:0');
});

test.each([0, -1, NaN])('refuses a max of %d', (max) => {
  expect(errorOf(() => keepAlive(Counter, { max })).code).toBe('INVALID_PARAM');
});
