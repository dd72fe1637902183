/** @jest-environment jsdom */
import { lazy, useState } from 'react';
import * as ReactDOM from 'react-dom';
import { createRoot } from 'react-dom/client';
import { pushPath } from 'redux-named-routes';
import {
  defineViews,
  keepAlive,
  RouteViews,
  useLocation,
  useParams,
  useRouteData,
} from 'redux-named-routes/react';
import { createApp, silence } from '../../support/app.js';
import { Providers, routes, says } from '../support/render.js';

// Without `act`, which would batch the very updates that these tests need to see apart.
beforeAll(() => void (globalThis.IS_REACT_ACT_ENVIRONMENT = false));

async function until(condition) {
  while (!condition()) await new Promise((resolve) => setTimeout(resolve));
}

const roots = { createRoot: (ui, container) => createRoot(container).render(ui) };
if (REACT_MAJOR === 18) {
  // This root renders each subscriber as it is told, children first.
  roots['the legacy root'] = (ui, container) => {
    silence('error');
    ReactDOM.render(ui, container);
  };
}

describe.each(Object.keys(roots))('on %s', (root) => {
  test.each([
    ['a plain page', (view) => view, says('post')],
    [
      'a page that gives way to a lazy one',
      (view) => view,
      lazy(async () => ({ default: says('post') })),
    ],
    ['a page that is kept alive', keepAlive, says('post')],
  ])('%s never renders with the next page’s params', async (_, wrap, Post) => {
    const seen = new Set();
    let touch;
    function Details({ params }) {
      const [, setTouched] = useState(false);
      touch = () => setTouched(true);
      const read = [
        useParams(routes.users),
        useRouteData(routes.users.show),
        useLocation().pathname,
      ];
      seen.add(JSON.stringify([params, ...read]));
      return 'user';
    }
    const views = defineViews(routes, {
      home: null,
      login: null,
      usersOld: null,
      users: { index: null, show: wrap(Details), post: Post },
    });
    const app = createApp({ routes, at: '/users/1', start: false });
    app.routing.on(routes.users.show, { load: () => 'Ada' });
    app.start();
    const container = document.createElement('div');
    roots[root](
      <Providers app={app}>
        <RouteViews views={views} />
      </Providers>,
      container,
    );
    await until(() => container.textContent === 'user');

    setTimeout(() => {
      app.dispatch(pushPath('/users/2/posts/x'));
      touch();
    });
    await until(() => container.textContent.includes('post'));
    expect([...seen]).toEqual(['[{"id":1},{"id":1},"Ada","/users/1"]']);
  });
});
