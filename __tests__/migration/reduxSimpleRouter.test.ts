import { push } from 'redux-first-history';
import { UPDATE_PATH } from 'redux-named-routes';
import { routeActions, UPDATE_LOCATION } from 'redux-simple-router';
import { createApp, routes } from '../support/app';

/** The middleware of docs/migrating.md. */
const translateRouteActions = () => (next) => (action) => {
  if (action.type !== '@@router/TRANSITION') return next(action);
  const { method, arg } = action.payload;
  return next({ type: '@@router/CALL_HISTORY_METHOD', payload: { method, args: [arg] } });
};

test("version 2's routeActions do nothing by themselves", () => {
  const app = createApp();
  app.dispatch(routeActions.push('/about'));
  expect([app.state().path, app.address()]).toEqual(['/', '/']);
});

test("with the guide's middleware they navigate, and pass our guards", () => {
  const app = createApp({ before: [translateRouteActions] });
  app.routing.on(routes.settings, { guard: () => false });
  for (const action of [
    routeActions.push('/about'),
    routeActions.push('/settings/billing'),
    routeActions.push({ pathname: '/users/1', state: { n: 1 } }),
    routeActions.replace('/login'),
    routeActions.goBack(),
    routeActions.goForward(),
    routeActions.go(-2),
  ]) {
    app.dispatch(action);
  }
  expect(app.commits()).toEqual(['/', '/about', '/users/1', '/login', '/about', '/login', '/']);
});

test('state.routing.location is where version 2 has it, and UPDATE_LOCATION is never sent', () => {
  const app = createApp();
  app.dispatch(push('/about?a=1'));
  expect(app.store.getState().routing.location).toMatchObject({
    pathname: '/about',
    search: '?a=1',
  });
  expect(app.actions.map(({ type }) => type)).toEqual([UPDATE_PATH, UPDATE_PATH]);
  expect(UPDATE_PATH).not.toBe(UPDATE_LOCATION);
});
