/** @jest-environment jsdom */
import { render } from '@testing-library/react';
import { Provider } from 'react-redux';
import { pushPath } from 'redux-named-routes';
import { NavLink, RoutingProvider, useRouteName } from 'redux-named-routes/react';
import { createApp, errorOf, silence } from '../support/app.js';
import { flush, forbidConsole, renderApp, routes } from './support/render.js';

forbidConsole();

const Name = () => useRouteName();

test('an unrelated action costs the same under 1 link as under 100', async () => {
  async function countReads(length) {
    const selectRoutingState = jest.fn((state) => state.routing);
    const links = Array.from({ length }, (_, id) => <NavLink key={id} to={`/users/${id}`} />);
    const app = renderApp(links, { selectRoutingState });
    await app.go(routes.login);
    selectRoutingState.mockClear();
    await app.send({ type: 'login' });
    return selectRoutingState.mock.calls.length;
  }
  expect(await countReads(100)).toBe(await countReads(1));
});

test('a hook that mounts after all others have gone follows the store', async () => {
  const app = renderApp(<Name />);
  await app.go(routes.login);
  app.view.rerender(null);
  await app.go('/');
  app.view.rerender(<Name />);
  await app.go(routes.login);
  expect(app.text()).toBe('login');
});

test('the two providers work in either order', async () => {
  const { routing, store } = createApp({ routes });
  const { container } = render(
    <RoutingProvider routing={routing}>
      <Provider store={store}>
        <Name />
      </Provider>
    </RoutingProvider>,
  );
  await flush(() => store.dispatch(pushPath(routes.login)));
  expect(container.textContent).toBe('login');
});

test('says so when react-redux’s Provider is missing', () => {
  silence('error');
  const ui = (
    <RoutingProvider routing={createApp({ routes }).routing}>
      <Name />
    </RoutingProvider>
  );
  expect(errorOf(() => render(ui)).message).toBe(
    'Expected a <Provider> above this component, but found none. Render it inside one.',
  );
});
