/** @jest-environment jsdom */
import { createBrowserHistory, createHashHistory, createMemoryHistory } from 'history-4';
import { goBack, proceedNavigation, pushPath } from 'redux-named-routes';
import { createApp, errorOf, silence } from '../../support/app';
import { waitFor } from '@testing-library/dom';

beforeEach(() => history.pushState(null, '', '/app/'));

test.each(['slash', 'noslash', 'hashbang'])(
  'a %s hash history is refused with the fix',
  (hashType) => {
    const { code, message } = errorOf(() =>
      createApp({ history: createHashHistory({ hashType }) }),
    );
    expect(code).toBe('INVALID_PARAM');
    expect(message).toContain('Import createHashHistory from redux-named-routes/react-router-5');
  },
);

describe.each([
  ['browser', () => createBrowserHistory({ basename: '/app' }), '/app'],
  ['memory', createMemoryHistory, ''],
])('a %s history', (_, createHistory, prefix) => {
  let app;
  beforeEach(() => void (app = createApp({ history: createHistory() })));
  afterEach(() => app.stop());

  test('follows requests and its own calls, with their state', async () => {
    app.dispatch(pushPath('/repo/café?a=1', { step: 1 }));
    app.history.push('/about', { step: 2 });
    expect(app.state()).toMatchObject({ path: '/about', state: { step: 2 } });
    app.dispatch(goBack());
    await waitFor(() =>
      expect(app.state()).toMatchObject({ params: { name: 'café' }, state: { step: 1 } }),
    );
    expect(app.commits()).toEqual(['/', '/repo/caf%C3%A9?a=1', '/about', '/repo/caf%C3%A9?a=1']);
    expect(app.routing.createHref('/login?a=1')).toBe(`${prefix}/login?a=1`);
  });

  test('holds a blocked jump, and loses no entry', async () => {
    app.dispatch(pushPath('/login'));
    app.dispatch(pushPath('/about'));
    const unblock = app.routing.block(() => true);
    app.history.go(-2);
    await waitFor(() =>
      expect([app.state().pending?.path, app.address()]).toEqual(['/', '/about']),
    );
    unblock();
    app.dispatch(proceedNavigation());
    await waitFor(() => expect(app.address()).toBe('/'));
    app.history.goForward();
    await waitFor(() => expect(app.state().path).toBe('/login'));
  });
});

test('a percent sign reaches the address bar encoded', () => {
  const app = createApp({ history: createBrowserHistory() });
  app.dispatch(pushPath('/repo/100%25'));
  app.stop();
  expect([location.pathname, app.state().params]).toEqual(['/repo/100%25', { name: '100%' }]);
});

describe('a basename on the history and on the routing', () => {
  const open = (basename) =>
    createApp({ history: createBrowserHistory({ basename: '/app' }), basename, start: false });
  afterEach(() => jest.restoreAllMocks());

  test.each(['/app', '/app/', 'app', '/App', '/app/v2'])(
    'warns of %s, with the fix',
    (basename) => {
      const warn = silence('warn');
      open(basename);
      expect(warn.mock.calls).toEqual([[expect.stringContaining('to only one of them')]]);
    },
  );

  test.each([
    [undefined, '/app/about'],
    ['/v2', '/app/v2/about'],
    ['/apple', '/app/apple/about'],
  ])('takes %s as meant', (basename, href) => {
    const warn = silence('warn');
    expect(open(basename).routing.createHref('/about')).toBe(href);
    expect(warn).not.toHaveBeenCalled();
  });
});
