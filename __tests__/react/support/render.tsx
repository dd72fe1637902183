import { act, render } from '@testing-library/react';
import { Provider } from 'react-redux';
import { defineRoutes, param, pushPath, route } from 'redux-named-routes';
import { RoutingProvider } from 'redux-named-routes/react';
import { createApp } from '../../support/app.js';

export const routes = defineRoutes({
  home: '/',
  login: '/login',
  usersOld: '/users-old',
  users: {
    index: route('/users', {
      query: { page: param.int(1), q: param.string(''), tag: param.list() },
      meta: { title: 'Users' },
    }),
    show: route('/users/:id', { params: { id: param.int() }, meta: { title: 'User' } }),
    post: '/users/:id/posts/:postId',
  },
});

export function Providers({ app, children }) {
  return (
    <Provider store={app.store}>
      <RoutingProvider routing={app.routing}>{children}</RoutingProvider>
    </Provider>
  );
}

/** Renders against a real store. `prepare` registers hooks before the routing starts. */
export function renderApp(ui, { prepare, start = true, strict = false, ...options } = {}) {
  const app = createApp({ routes, ...options, start: false });
  prepare?.(app);
  if (start) app.start();
  const view = render(ui, {
    wrapper: ({ children }) => <Providers app={app}>{children}</Providers>,
    reactStrictMode: strict,
  });
  const send = (action) => act(async () => void app.dispatch(action));
  return Object.assign(app, {
    view,
    send,
    go: (...args) => send(pushPath(...args)),
    text: () => visibleText(view.container),
  });
}

function visibleText(node) {
  if (node.nodeType === Node.TEXT_NODE) return node.textContent;
  return node.style?.display === 'none' ? '' : [...node.childNodes].map(visibleText).join('');
}

/** Renders a hook. `values` has what it returned in each render. */
export function renderProbe(useValue, options) {
  const values = [];
  function Probe() {
    values.push(useValue());
    return null;
  }
  return Object.assign(renderApp(<Probe />, options), { values, last: () => values.at(-1) });
}

/** A view that renders this text. */
export const says = (text) => () => text;

/** Lets promises settle, and React render what follows. */
export const flush = (work) => act(async () => void work?.());

/** Fails each test of the file that logs, unless the test has silenced the console itself. */
export function forbidConsole() {
  let logged;
  beforeEach(() => {
    logged = [];
    for (const method of ['error', 'warn']) {
      jest.spyOn(console, method).mockImplementation((...args) => logged.push(args));
    }
  });
  afterEach(() => expect(logged).toEqual([]));
}
