import { createMemoryHistory } from 'history';
import { goBack, pushPath, updateQuery } from 'redux-named-routes';
import { createApp, readEntries, silence } from '../../support/app';

/** An app on a history whose writes throw, as Safari's do, while `limit.isReached`. */
function createThrottled() {
  const history = createMemoryHistory({ initialEntries: ['/login', '/'] });
  const limit = { isReached: true, writes: 0 };
  for (const method of ['push', 'replace']) {
    const write = history[method];
    history[method] = (...args) => {
      if (limit.isReached || args[0] === '/too-large')
        throw new DOMException('Too many calls', 'SecurityError');
      limit.writes++;
      write(...args);
    };
  }
  function lift() {
    jest.advanceTimersByTime(10_000);
    limit.isReached = false;
    jest.advanceTimersByTime(250);
  }
  return { ...createApp({ history }), limit, lift };
}

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

test('the store takes every update, and the history catches up with the last', () => {
  const app = createThrottled();
  for (let q = 1; q <= 400; q++) app.dispatch(updateQuery({ q }, { replace: true }));
  expect([app.commits().length, app.address()]).toEqual([401, '/']);
  app.lift();
  expect([app.address(), app.limit.writes, app.commits().length]).toEqual(['/?q=400', 1, 401]);
  expect(jest.getTimerCount()).toBe(0);
});

test('pushes keep their entries and their order', () => {
  const app = createThrottled();
  app.dispatch(pushPath('/a'));
  app.dispatch(updateQuery({ q: 1 }, { replace: true }));
  app.dispatch(pushPath('/b'));
  app.dispatch(goBack());
  app.lift();
  expect([app.state().path, app.address()]).toEqual(['/a?q=1', '/a?q=1']);
  app.stop();
  expect(readEntries(app.history)).toEqual(['/login', '/', '/a?q=1', '/b']);
});

test('a flood of pushes is cut to what a browser would keep', () => {
  const app = createThrottled();
  for (let q = 1; q <= 400; q++) app.dispatch(updateQuery({ q }));
  app.lift();
  expect([app.address(), app.limit.writes]).toEqual(['/?q=400', 50]);
});

test('a write that can never succeed doesn’t hold up the next', () => {
  silence('error');
  const app = createThrottled();
  app.lift();
  app.dispatch(pushPath('/too-large'));
  app.dispatch(pushPath('/a'));
  expect([app.address(), jest.getTimerCount()]).toEqual(['/a', 0]);
});

test.each([
  ['Back', (app) => app.history.back(), '/login'],
  ['stop', (app) => app.stop(), '/'],
])('%s drops the writes that wait', (_, act, address) => {
  const app = createThrottled();
  app.dispatch(pushPath('/a'));
  act(app);
  app.lift();
  expect([app.address(), app.limit.writes]).toEqual([address, 0]);
});
