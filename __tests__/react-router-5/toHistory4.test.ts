import { ActionCreators } from '@redux-devtools/instrument';
import { proceedNavigation, pushPath, reloadRouteData, replacePath } from 'redux-named-routes';
import { toHistory4 } from 'redux-named-routes/react-router-5';
import { deferred, errorOf, silence } from '../support/app';
import { createApp, record, routes } from './support/createApp';

function open(options, historyOptions) {
  const app = createApp(options);
  const history = toHistory4(app.routing, historyOptions);
  return { ...app, history, heard: record(history) };
}

describe('location', () => {
  test('has a decoded pathname and no state, while the store keeps its own form', () => {
    const { history, state } = open({ at: '/users/caf%C3%A9?q=%20' });
    expect(history.location).toMatchObject({ pathname: '/users/café', search: '?q=%20' });
    expect(history.location.state).toBeUndefined();
    expect(state()).toMatchObject({ path: '/users/caf%C3%A9?q=%20', state: null });
  });

  test('is one object until the next move', async () => {
    const { history, routing, dispatch } = open();
    const { location } = history;
    routing.on(routes.admin, { load: () => deferred().promise });
    history.push('/admin');
    expect(history.location).toBe(location);
    dispatch(replacePath('/'));
    expect(history.location).not.toBe(location);
  });

  test('a percent sign, which makes history 4 throw, leads back to its page', () => {
    const { history, address } = open({ at: '/users/%E0%A4%A' });
    expect(history.location.pathname).toBe('/users/%E0%A4%A');
    history.push('/users/100%25');
    history.push({ ...history.location, search: 'tab=1' });
    expect([history.location.pathname, address()]).toEqual(['/users/100%', '/users/100%25?tab=1']);
  });

  test.each(['CORP%5Cada', 'ada%20', 'a%09b', 'a%0Ab'])('leads back to /users/%s', (id) => {
    const { history, address } = open({ at: `/users/${id}` });
    history.replace({ ...history.location, search: 'tab=1' });
    expect(address()).toBe(`/users/${id}?tab=1`);
    history.push(history.location.pathname);
    expect(address()).toBe(`/users/${id}`);
    expect(history.createHref(history.location)).toBe(`/users/${id}`);
  });
});

describe('before start', () => {
  test('it can be made, read, listened to and blocked, and a move says what is missing', () => {
    const { history, heard, start } = open({ at: '/users/1', start: false });
    expect([history.location.pathname, history.action, history.length]).toEqual([
      '/users/1',
      'POP',
      1,
    ]);
    expect(errorOf(() => history.push('/')).code).toBe('NOT_STARTED');
    const unblock = history.block();
    start();
    history.push('/form');
    unblock();
    history.push('/login');
    expect(heard).toEqual(['PUSH /login']);
  });

  test('a listener hears of a first page that was redirected', () => {
    const { heard, start } = open({ at: '/member/1', start: false });
    start();
    expect(heard).toEqual(['REPLACE /users/1']);
  });
});

describe('listeners', () => {
  test('hear of actions, of the native history and of time travel', () => {
    const { heard, dispatch, native, store } = open({ devTools: true });
    dispatch(pushPath(routes.user, 1));
    native.push('/form');
    store.liftedStore.dispatch(ActionCreators.jumpToState(2));
    expect(heard).toEqual(['PUSH /users/1', 'PUSH /form', 'PUSH /users/1']);
  });

  test('hear of a slow page when it commits, and never of a refused or reloaded one', async () => {
    const { history, heard, routing, dispatch } = open();
    routing.on(routes.admin, { guard: async () => false });
    routing.on(routes.user, { load: async () => 'Ada' });
    history.push('/admin');
    await routing.settled();
    history.push('/users/1');
    expect(heard).toEqual([]);
    await routing.settled();
    dispatch(reloadRouteData());
    await routing.settled();
    expect(heard).toEqual(['PUSH /users/1']);
  });

  test('one that throws keeps no other from hearing of a move, or of a refused Back', () => {
    const logged = silence('error');
    const { history, routing } = open();
    const error = new Error('Analytics is down');
    history.listen(() => {
      throw error;
    });
    const later = [record(history), record(toHistory4(routing))];
    expect(() => history.push('/form')).toThrow(error);
    expect(later).toEqual([['PUSH /form'], ['PUSH /form']]);

    history.block();
    history.goBack();
    expect(later[0]).toEqual(['PUSH /form', 'PUSH /form']);
    expect(logged.mock.calls).toEqual([[error]]);
  });

  test('one that is added as a page commits does not hear of that page', () => {
    const { history, store } = open();
    let heard;
    store.subscribe(() => (heard ??= record(history)));
    history.push('/form');
    history.push('/login');
    expect(heard).toEqual(['PUSH /login']);
  });
});

describe('a prompt that is answered later', () => {
  function openWithDialog() {
    const answers = [];
    const app = open({}, { getUserConfirmation: (_message, callback) => answers.push(callback) });
    return { ...app, answers, unblock: app.history.block('Leave?') };
  }

  test('holds an action too, and the guards run after a yes', async () => {
    const { answers, dispatch, routing, state, heard } = openWithDialog();
    routing.on(routes.admin, { guard: async () => replacePath(routes.login) });
    dispatch(pushPath(routes.admin));
    expect(state().pending).toMatchObject({ path: '/admin', status: 'blocked' });
    answers[0](true);
    await routing.settled();
    expect([answers.length, heard]).toEqual([1, ['PUSH /login']]);
  });

  test('leaves nothing pending after a no', () => {
    const { answers, history, state } = openWithDialog();
    history.push('/form');
    answers[0](false);
    expect(state()).toMatchObject({ path: '/', pending: null });
  });

  test.each([true, false])('ignores the answer %s to a move that was superseded', (answer) => {
    const { answers, history, state, routing, unblock } = openWithDialog();
    routing.on(routes.form, { load: () => deferred().promise });
    history.push('/form');
    history.push('/form');
    answers[0](answer);
    expect(state().pending.status).toBe('blocked');
    unblock();
    history.push('/form');
    answers[1](answer);
    expect(state().pending.status).toBe('loading');
  });

  test('does not answer for another blocker', () => {
    const { answers, history, state, routing, dispatch } = openWithDialog();
    routing.block(() => true);
    history.push('/form');
    answers[0](true);
    expect([answers.length, state().pending.status]).toEqual([1, 'blocked']);
    dispatch(proceedNavigation());
    expect(state().path).toBe('/form');
  });

  test('does nothing once the routing has stopped', () => {
    const { answers, history, address, stop } = openWithDialog();
    history.push('/form');
    stop();
    answers[0](true);
    expect(address()).toBe('/');
  });
});

test('a prompt that refuses a move and makes another does not cancel that one', async () => {
  const { history, heard, routing } = open();
  routing.on(routes.user, { load: async () => 'Ada' });
  const unblock = history.block((location) => {
    unblock();
    history.push(location);
    return false;
  });
  history.push('/users/1');
  await routing.settled();
  expect(heard).toEqual(['PUSH /users/1']);
});

test('a refusal ends a move that was waiting for an answer about the same page', async () => {
  const { history, routing } = open({}, { getUserConfirmation: () => {} });
  history.block(jest.fn().mockReturnValueOnce('Leave?').mockReturnValue(false));
  history.push('/form');
  history.push('/form');
  expect(await routing.settled()).toMatchObject({ path: '/', pending: null });
});

test('a message lets the move pass where there is no window to ask in', () => {
  const { history, heard } = open();
  history.block('Leave?');
  history.push('/form');
  expect(heard).toEqual(['PUSH /form']);
});

test('a second prompt comes with a warning', () => {
  const warned = silence('warn');
  const { history } = open();
  history.block('One')();
  history.block('Two');
  expect(warned).not.toHaveBeenCalled();
  history.block('Three');
  expect(warned.mock.calls).toEqual([[expect.stringContaining('one prompt at a time')]]);
});

test('bad input gets an error, and changes nothing', () => {
  const { history, heard } = open();
  expect(errorOf(() => history.push(undefined)).message).toBe(
    'Expected a path or a location for history.push, but got undefined. Pass one.',
  );
  expect(errorOf(() => toHistory4(history)).message).toContain('the result of createRouting');
  expect(heard).toEqual([]);
});

// docs/react-router-5.md lists these.
describe('differs from history 4 by design', () => {
  test('a push to the URL that is showing replaces, unless it has a state', () => {
    const { history, heard } = open({ at: '/form' });
    history.push('/form');
    history.push('/form', { step: 2 });
    expect(heard).toEqual(['REPLACE /form', 'PUSH /form']);
  });

  test('the URL is spelt as the address bar spells it', () => {
    const { history } = open();
    history.push('/a/../b?q=é è#ü');
    expect(history.location).toMatchObject({
      pathname: '/b',
      search: '?q=%C3%A9%20%C3%A8',
      hash: '#%C3%BC',
    });
  });

  test('state is JSON, and null is none', () => {
    const { history } = open();
    expect(errorOf(() => history.push('/form', { at: new Date() })).code).toBe('INVALID_STATE');
    history.push('/form', null);
    expect(history.location.state).toBeUndefined();
  });

  test('other keys of a location are dropped, with a warning', () => {
    const warned = silence('warn');
    const { history } = open();
    history.push({ pathname: '/form', draft: 1 });
    expect(history.location).not.toHaveProperty('draft');
    expect(warned.mock.calls).toEqual([[expect.stringContaining("won't get: draft.")]]);
  });

  test.each(['https://example.com/', '//example.com', { pathname: 'mailto:a@example.com' }])(
    'a push to %j throws',
    (to) => expect(errorOf(() => open().history.push(to)).code).toBe('EXTERNAL_URL'),
  );

  test('an href leads where a push of the same location does', () => {
    const { history } = open({ at: '/app/users/1?a=1', basename: '/app' });
    const hrefs = [{ search: 'b=2' }, { pathname: 'é' }, { pathname: '/' }].map(history.createHref);
    expect(hrefs).toEqual(['/app/users/1?b=2', '/app/users/%C3%A9', '/app']);
  });

  test('a move from a listener waits until every listener has heard of the first', () => {
    const { history } = open();
    history.listen(({ pathname }) => pathname === '/admin' && history.replace('/login'));
    const heard = record(history);
    history.push('/admin');
    expect(heard).toEqual(['PUSH /admin', 'REPLACE /login']);
  });

  test('a move that waits so meets the prompt that was set when it was made', () => {
    const { history } = open();
    const asked = [];
    history.listen(({ pathname }) => {
      if (pathname !== '/admin') return;
      const unblock = history.block((to) => void asked.push(`first ${to.pathname}`));
      history.push('/login');
      unblock();
      history.push('/form');
      history.block((to) => void asked.push(`second ${to.pathname}`));
    });
    history.push('/admin');
    history.push('/');
    expect(asked).toEqual(['first /login', 'second /']);
  });

  test('a move past the end of a memory history does nothing', () => {
    const { history, heard } = open({ at: ['/', '/form'] });
    history.go(-2);
    history.goForward();
    expect(heard).toEqual([]);
  });
});
