import { createRouting, goBack, notFound, pushPath, replacePath } from 'redux-named-routes';
import { createApp, errorOf, routes, silence, tick } from '../../support/app';
import { createDataApp } from './support';

const error = new TypeError('A typo');
const throwing = (thrown) => () => {
  throw thrown;
};

async function visit(hooks, options) {
  const log = silence('error');
  const app = createApp(options);
  app.routing.on(routes.users.show, hooks);
  for (const path of ['/users/1?a=1', '/about']) {
    app.dispatch(pushPath(path));
    await tick();
  }
  return log.mock.calls;
}

describe.each(['guard', 'load', 'onEnter', 'onLeave'])('an error in %s', (name) => {
  describe.each([
    ['thrown', throwing(error)],
    ['rejected', () => Promise.reject(error)],
  ])('that is %s', (_, hook) => {
    test('goes to onError once, with its page', async () => {
      const onError = jest.fn();
      expect(await visit({ [name]: hook }, { onError })).toEqual([]);
      expect(onError.mock.calls).toEqual([[error, { path: '/users/1?a=1', name: 'users.show' }]]);
    });

    test('goes to the console if there is none', async () => {
      expect(await visit({ [name]: hook })).toEqual([[error]]);
    });
  });
});

test.each([notFound(), { status: 503 }, { status: 'FETCH_ERROR' }])(
  'a loader’s error with a status reaches onError, and never the console (%#)',
  async (thrown) => {
    const onError = jest.fn();
    await visit({ load: throwing(thrown) }, { onError });
    expect(onError).toHaveBeenCalledTimes(1);
    expect(await visit({ load: throwing(thrown) })).toEqual([]);
  },
);

test.each(['guard', 'load'])('a redirect or an abort in %s is no error', async (name) => {
  const onError = jest.fn();
  const untilAborted = ({ signal }) =>
    new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
  await visit({ [name]: throwing(replacePath('/login')) }, { onError });
  await visit({ [name]: untilAborted }, { onError });
  expect(onError).not.toHaveBeenCalled();
});

test.each(['guard', 'load'])('onError hears of a preload’s %s', async (name) => {
  const onError = jest.fn();
  const { routing } = createApp({ onError });
  routing.on(routes.about, { [name]: throwing(error) });
  await routing.preload(routes.about);
  expect(onError.mock.calls).toEqual([[error, { path: '/about', name: 'about' }]]);
});

test('onError hears of a refresh', async () => {
  const onError = jest.fn();
  const app = createDataApp({ onError });
  await app.visit('/users/1', '/about');
  app.dispatch(goBack());
  await app.api.fail(error);
  expect(onError.mock.calls).toEqual([[error, { path: '/users/1', name: 'users.show' }]]);
});

test('an onError that throws is logged, and the page commits', () => {
  const [log, second] = [silence('error'), new Error('No tracker')];
  const app = createApp({ onError: throwing(second) });
  app.routing.on(routes.about, { load: throwing(error) });
  app.dispatch(pushPath('/about'));
  expect([app.state().error.message, log.mock.calls]).toEqual(['A typo', [[second]]]);
});

test('an onError may navigate', async () => {
  const app = createDataApp({ onError: () => app.dispatch(replacePath('/login')) });
  app.push('/users/1');
  await app.api.fail({ status: 401 });
  expect([app.commits(), app.address()]).toEqual([['/', '/login'], '/login']);
});

test('deps that throw after a slow loader end the navigation', async () => {
  const app = createDataApp({}, { deps: throwing(error) });
  await app.visit('/users/1');
  expect(app.state()).toMatchObject({ path: '/', pending: null, error: { message: 'A typo' } });
});

test('onError must be a function', () => {
  expect(errorOf(() => createRouting({ routes, onError: {} })).code).toBe('INVALID_PARAM');
});
