/** @jest-environment jsdom */
import { fireEvent, render, screen } from '@testing-library/react';
import { createHashHistory } from 'history';
import { createRef } from 'react';
import { Link } from 'redux-named-routes/react';
import { errorOf, silence } from '../../support/app.js';
import { forbidConsole, renderApp, routes } from '../support/render.js';

forbidConsole();

const anchor = () => document.querySelector('a');
const href = () => anchor().getAttribute('href');

/** Returns whether the click was left to the browser, which jsdom is then spared. */
function click(options) {
  let isLeft;
  const finish = (event) => {
    isLeft = !event.defaultPrevented;
    event.preventDefault();
  };
  document.addEventListener('click', finish, { once: true });
  fireEvent.click(anchor(), options);
  return isLeft;
}

test.each([
  [{ to: routes.users.show, params: 42 }, '/users/42'],
  [{ to: routes.users.post, params: { id: 1, postId: 'a/b' } }, '/users/1/posts/a%2Fb'],
  [{ to: routes.users, query: { page: 2 }, hash: 'top' }, '/users?page=2#top'],
  [{ to: routes.users.index, query: { page: 1 } }, '/users'],
  [{ to: '/users/:id', params: 7 }, '/users/7'],
  [{ to: '/café?x=1', query: { y: 2 } }, '/caf%C3%A9?x=1&y=2'],
  [{ to: { name: 'users.show', params: { id: 3 }, hash: 'a' } }, '/users/3#a'],
  [{ to: { name: 'users.show' }, params: 4, query: { x: 1 } }, '/users/4?x=1'],
])('links and navigates, case %#', (props, path) => {
  const app = renderApp(<Link {...props} />);
  expect(href()).toBe(path);
  expect(click()).toBe(false);
  expect(app.state()).toMatchObject({ path, action: 'PUSH', state: null });
  expect(app.address()).toBe(path);
});

test('has the basename in its href, and not in the store', () => {
  const app = renderApp(<Link to={routes.login} />, { at: '/app', basename: '/app' });
  expect(href()).toBe('/app/login');
  click();
  expect([app.state().path, app.address()]).toEqual(['/login', '/app/login']);
});

test('has a hash in its href under a hash history', () => {
  const app = renderApp(<Link to={routes.users.show} params={1} />, {
    history: createHashHistory(),
  });
  expect(href()).toBe('#/users/1');
  click();
  expect(window.location.hash).toBe('#/users/1');
  app.stop();
});

test('replaces, with state', () => {
  const app = renderApp(<Link to="/a/:b" params="c" replace state={{ from: 'here' }} />);
  click();
  expect(app.state()).toMatchObject({ path: '/a/c', action: 'REPLACE', state: { from: 'here' } });
});

test('forwards its ref and the anchor’s props, and none of its own', () => {
  const ref = createRef();
  const own = { params: 1, query: {}, state: 1, replace: true, preload: true, relative: 'path' };
  renderApp(
    <Link to={routes.users.show} {...own} ref={ref} className="a" data-x="y">
      Ada
    </Link>,
  );
  expect(ref.current).toBe(screen.getByRole('link', { name: 'Ada' }));
  expect(ref.current.outerHTML).toBe('<a class="a" data-x="y" href="/users/1">Ada</a>');
});

test.each([
  [{}, { ctrlKey: true }],
  [{}, { metaKey: true }],
  [{}, { shiftKey: true }],
  [{}, { altKey: true }],
  [{}, { button: 1 }],
  [{ target: '_blank' }, {}],
  [{ download: true }, {}],
  [{ download: 'users.csv' }, {}],
])('leaves the link %j, clicked with %j, to the browser', (props, event) => {
  const app = renderApp(<Link to={routes.login} {...props} />);
  expect(click(event)).toBe(true);
  expect(app.state().path).toBe('/');
});

test('takes a click with target="_self", after the app’s handler', () => {
  const seen = [];
  const onClick = () => seen.push(app.state().path);
  const app = renderApp(<Link to={routes.login} target="_self" onClick={onClick} />);
  click();
  expect([...seen, app.state().path]).toEqual(['/', '/login']);
});

test('stays when the app prevents the click', () => {
  const app = renderApp(<Link to={routes.login} onClick={(event) => event.preventDefault()} />);
  click();
  expect(app.state().path).toBe('/');
});

test.each(['https://example.com/a?b', '//example.com', 'mailto:ada@example.com'])(
  'is a plain anchor for %s',
  (url) => {
    const app = renderApp(<Link to={url} />, { at: '/app', basename: '/app' });
    expect(href()).toBe(url);
    expect(click()).toBe(true);
    expect(app.commits()).toEqual(['/']);
  },
);

test.each([
  'javascript:alert(1)',
  ' JavaScript:alert(1)',
  '\u0001java\tscr\nipt:alert(1)',
  'data:text/html,hello',
  'vbscript:x',
])('never renders %j', (url) => {
  renderApp(
    <Link to={url} href={url}>
      text
    </Link>,
  );
  expect(anchor().outerHTML).toBe('<a>text</a>');
});

test('keeps a user’s text as text', () => {
  const text = '"><b>/../?#javascript:';
  const app = renderApp(
    <Link to={routes.users.post} params={{ id: 1, postId: text }} query={{ q: text }} />,
  );
  expect(href()).not.toMatch(/["<>]/);
  click();
  expect(app.state()).toMatchObject({ params: { postId: text }, query: { q: text } });
});

test.each([
  [{ to: routes.users.show }, 'MISSING_PARAM'],
  [{ to: routes.users.show, params: 'x' }, 'INVALID_PARAM'],
  [{ to: undefined }, 'UNKNOWN_ROUTE'],
  [{ to: { name: 'nowhere' } }, 'UNKNOWN_ROUTE'],
  [{ to: '/.//example.com' }, 'EXTERNAL_URL'],
])('refuses bad props, case %#', (props, code) => {
  silence('error');
  expect(errorOf(() => renderApp(<Link {...props} />)).code).toBe(code);
});

test('says so when there is no provider', () => {
  silence('error');
  expect(errorOf(() => render(<Link to="/" />)).message).toMatch(/<RoutingProvider>/);
});
