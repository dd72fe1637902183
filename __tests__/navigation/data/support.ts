import { pushPath } from 'redux-named-routes';
import { createApp, routes, tick } from '../../support/app';

/** A slow API. Each call waits in `calls`, and answers with the version that it began at. */
export function createApi() {
  const api = {
    version: 1,
    calls: [],
    count: 0,
    load(context) {
      const result = { path: context.to.path, version: api.version };
      api.count++;
      return new Promise((resolve, reject) =>
        api.calls.push({ ...context, result, resolve, reject }),
      );
    },
    async answer(value) {
      for (const call of api.calls.splice(0)) call.resolve(value ?? call.result);
      await tick();
    },
    async fail(error) {
      for (const call of api.calls.splice(0)) call.reject(error);
      await tick();
    },
  };
  return api;
}

/** An app whose user pages load from a slow API. `visit` goes to a page and lets it load. */
export function createDataApp(options = {}, hooks = {}) {
  const app = createApp({ cache: true, ...options });
  const api = createApi();
  app.routing.on(routes.users.show, { load: api.load, ...hooks });
  return Object.assign(app, {
    api,
    version: () => app.state().data['users.show']?.version,
    push: (path) => app.dispatch(pushPath(path)),
    async visit(...paths) {
      for (const path of paths) {
        app.push(path);
        await api.answer();
      }
    },
  });
}

/** Returns a function that moves the clock on. */
export function mockClock() {
  let now = Date.now();
  jest.spyOn(Date, 'now').mockImplementation(() => now);
  return (ms) => (now += ms);
}
