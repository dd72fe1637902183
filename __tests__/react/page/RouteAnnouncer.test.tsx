/** @jest-environment jsdom */
import { screen } from '@testing-library/react';
import { lazy } from 'react';
import { goBack, updateQuery } from 'redux-named-routes';
import { defineViews, keepAlive, RouteAnnouncer, RouteViews } from 'redux-named-routes/react';
import { deferred } from '../../support/app.js';
import { flush, forbidConsole, renderApp, routes } from '../support/render.js';

forbidConsole();
beforeEach(() => void (document.title = 'Site'));

const headed = (text) => () => (
  <>
    <h1>{text}</h1>
    <h2 id="more">More</h2>
  </>
);
const announced = () => screen.getByRole('status').textContent;
const focused = () => document.activeElement;

async function show({ login = headed('Sign in'), formatTitle, ...options } = {}) {
  const views = defineViews(routes, {
    home: () => <p>No heading</p>,
    login,
    usersOld: null,
    users: { index: keepAlive(headed('List')), show: headed('Ada'), post: null },
  });
  const app = renderApp(
    <>
      <RouteAnnouncer formatTitle={formatTitle} />
      <button />
      <input />
      <main>
        <RouteViews views={views} />
      </main>
    </>,
    { at: '/users', strict: true, ...options },
  );
  await flush();
  return app;
}

test('titles the first page, and leaves its focus and the live region alone', async () => {
  await show();
  expect([document.title, announced(), focused()]).toEqual(['Users', '', document.body]);
});

test('titles, focuses and announces a new page, past a hidden one', async () => {
  const app = await show();
  screen.getByRole('button').focus();
  await app.go('/users/1');
  expect([document.title, announced(), focused().textContent]).toEqual(['User', 'User', 'Ada']);
  const heading = focused();
  await app.send(goBack());
  expect([document.title, announced(), focused().textContent]).toEqual(['Users', 'Users', 'List']);
  expect(heading.isConnected).toBe(false);
});

test('announces a page whose title is the same as the last', async () => {
  const app = await show();
  await app.go('/users/1');
  const first = screen.getByRole('status').firstChild;
  await app.go('/users/2');
  expect(announced()).toBe('User');
  expect(screen.getByRole('status').firstChild).not.toBe(first);
});

test('with no title, gives the document its own back and announces the heading', async () => {
  const app = await show();
  await app.go('/login');
  expect([document.title, announced()]).toEqual(['Site', 'Sign in']);
});

test('with no heading, focuses the main landmark, for as long as it has the focus', async () => {
  const app = await show();
  await app.go('/');
  expect(focused()).toBe(screen.getByRole('main'));
  screen.getByRole('button').focus();
  expect(screen.getByRole('main').hasAttribute('tabindex')).toBe(false);
});

test('formats the title from the page’s data, as text', async () => {
  const app = await show({
    formatTitle: (title, matches) => `${matches.at(-1).data ?? title} · Site`,
    prepare: ({ routing }) => routing.on(routes.users.show, { load: () => '<b>Ada</b>' }),
  });
  expect(document.title).toBe('Users · Site');
  await app.go('/users/1');
  expect([document.title, announced()]).toEqual(['<b>Ada</b> · Site', '<b>Ada</b> · Site']);
});

test('takes a change of query for no new page', async () => {
  const app = await show();
  screen.getByRole('button').focus();
  await app.send(updateQuery({ page: 2 }));
  expect([announced(), focused().tagName]).toEqual(['', 'BUTTON']);
});

test.each(['/users#more', '/users/1#more'])('focuses the anchor of %s', async (path) => {
  const app = await show();
  await app.go(path);
  expect(focused()).toBe(screen.getByRole('heading', { name: 'More' }));
});

test('leaves the focus where the new page puts it', async () => {
  const app = await show({ login: () => <button autoFocus>Enter</button> });
  await app.go('/login');
  expect(focused().textContent).toBe('Enter');
});

test('leaves the focus in a field that is still there', async () => {
  const app = await show();
  screen.getByRole('textbox').focus();
  await app.go('/users/1');
  expect([announced(), focused().tagName]).toEqual(['User', 'INPUT']);
});

test('waits for a lazy view', async () => {
  const code = deferred();
  const app = await show({ login: lazy(() => code.promise) });
  await app.go('/login');
  expect(announced()).toBe('');
  await flush(() => code.resolve({ default: headed('Sign in') }));
  expect([announced(), focused().textContent]).toEqual(['Sign in', 'Sign in']);
});
