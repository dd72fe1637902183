import { pushPath } from 'redux-named-routes';
import { createApp, routes, silence, tick } from '../../support/app';

const fail = () => {
  throw new Error('app');
};

describe.each([
  ['a subscriber', (app) => app.store.subscribe(fail)],
  ['a listener of routing.history', (app) => app.routing.history.listen(fail)],
])('%s that throws keeps nobody from hearing of the page', (_, addFault) => {
  function createFaulty(hooks) {
    const app = createApp();
    const heard = [];
    addFault(app);
    app.routing.history.listen(({ location }) => heard.push(location.pathname));
    app.routing.on(routes.about, { ...hooks, onEnter: () => heard.push('onEnter') });
    return { ...app, heard };
  }

  test('and the error reaches the caller', () => {
    const app = createFaulty();
    expect(() => app.dispatch(pushPath('/about'))).toThrow('app');
    expect([app.heard, app.address()]).toEqual([['/about', 'onEnter'], '/about']);
  });

  test('after a slow loader too', async () => {
    const log = silence('error');
    const app = createFaulty({ load: () => tick() });
    try {
      app.dispatch(pushPath('/about'));
    } catch {
      // A subscriber hears of `pending` too.
    }
    await app.routing.settled();
    await tick();
    expect([app.heard, app.state().error]).toEqual([['/about', 'onEnter'], null]);
    expect(log.mock.calls).toEqual([[new Error('app')]]);
  });
});

test('a commit that a middleware swallows runs no onEnter', () => {
  const swallow = () => (next) => (action) => (action.payload?.name === 'about' ? 0 : next(action));
  const app = createApp({ after: [swallow] });
  const onEnter = jest.fn();
  app.routing.on(routes.about, { onEnter });
  app.dispatch(pushPath('/about'));
  expect([app.address(), onEnter.mock.calls]).toEqual(['/', []]);
});
