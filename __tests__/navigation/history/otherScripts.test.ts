/** @jest-environment jsdom */
// jsdom has no Navigation API. The scenarios in __tests__/browser/engines/ cover much more.
import { waitFor } from '@testing-library/dom';
import { createBrowserHistory, createMemoryHistory } from 'history';
import { goBack, navigate, pushPath, replacePath, updateQuery } from 'redux-named-routes';
import { createApp, readEntries, routes, silence } from '../../support/app';

const address = () => location.pathname + location.search;
let app;

function open(path) {
  history.pushState(null, '', path);
  app = createApp({ history: createBrowserHistory() });
}

afterEach(() => app.stop());

test('a request sees what a script has made of the URL', () => {
  open('/about?code=1');
  history.replaceState({}, '', '/about');
  app.dispatch(updateQuery({ page: 2 }));
  expect(app.commits()).toEqual(['/about?code=1', '/about', '/about?page=2']);
});

test('a guard’s redirect doesn’t bring back what the guard has stripped', () => {
  open('/');
  app.routing.on(routes.about, {
    guard({ query }) {
      if (!query.code) return true;
      history.replaceState({}, '', '/about');
      return updateQuery({ welcome: 1 });
    },
  });
  app.history.push('/about?code=1');
  expect([app.state().path, address()]).toEqual(['/about?welcome=1', '/about?welcome=1']);
});

test('a guard that changes the URL each time it runs ends in an error', () => {
  open('/');
  let count = 0;
  app.routing.on(routes.about, { guard: () => !history.replaceState({}, '', `?n=${++count}`) });
  app.dispatch(pushPath('/about'));
  app.history.replace('/about?n=0');
  expect(app.state().error).toMatchObject({ code: 'REDIRECT_LOOP' });
});

test('a blocked jump across a script’s entry is undone in one move', async () => {
  open('/about');
  history.pushState({}, '', '/about?modal');
  app.dispatch(pushPath('/login'));
  app.routing.block(() => true);
  const go = jest.spyOn(history, 'go');
  history.go(-2);
  await waitFor(() => expect([app.state().pending?.path, address()]).toEqual(['/about', '/login']));
  expect(go.mock.calls).toEqual([[-2], [2]]);
});

test('a request waits for a move, and is relative to where that lands', async () => {
  open('/users/1');
  app.dispatch(pushPath('/about'));
  app.dispatch(goBack());
  app.dispatch(updateQuery({ tab: 'posts' }, { replace: true }));
  await waitFor(() => expect(address()).toBe('/users/1?tab=posts'));
});

test('a request that waits for a move still throws for a mistake, and is cancelled by stop', async () => {
  open('/users/1');
  app.dispatch(pushPath('/about'));
  jest.spyOn(history, 'go').mockImplementation(() => {});
  app.dispatch(goBack());
  expect(() => app.dispatch(pushPath({ name: 'nowhere' }))).toThrow('nowhere');
  const result = app.dispatch(navigate('/login'));
  app.stop();
  expect(await result).toEqual({ outcome: 'cancelled', path: '/about' });
});

test('a page whose entry a refused push has dropped is pushed again', () => {
  const memory = createMemoryHistory({ initialEntries: ['/login', '/about'] });
  app = createApp({ history: memory });
  app.routing.on(routes.login, { guard: () => new Promise(() => {}) });
  app.routing.on(routes.users.new, { guard: () => false });
  memory.back();
  memory.push('/users/new');
  app.stop();
  expect([readEntries(memory), memory.index]).toEqual([['/login', '/users/new', '/about'], 2]);
});

test('a write that a history of one’s own never takes is reported once', () => {
  const error = silence('error');
  const memory = createMemoryHistory();
  const { push } = memory;
  memory.push = (to) => (to === '/about' ? JSON.parse('{') : push(to));
  app = createApp({ history: memory });
  for (const request of [pushPath('/about'), pushPath('/login'), replacePath('/users')])
    app.dispatch(request);
  expect([app.address(), error.mock.calls]).toEqual([
    '/users',
    [[expect.stringContaining('"/about"')]],
  ]);
});
