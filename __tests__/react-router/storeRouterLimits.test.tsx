/** @jest-environment ./__tests__/react-router/support/environment.js */
import { render, screen } from '@testing-library/react';
import { createHashHistory, createMemoryHistory, createPath } from 'history';
import { Provider } from 'react-redux';
import { defineRoutes, pushPath, translateRoutes } from 'redux-named-routes';
import { StoreRouter } from 'redux-named-routes/react-router';
import { createApp, silence } from '../support/app';
import { click, heading, run } from './support/dataApp';
import { RR } from './support/reactRouter';

const routes = defineRoutes({ user: '/:lang?/users/:id' });

function renderPage(Page, options) {
  const app = createApp({ routes, at: '/users/1', ...options });
  render(
    <Provider store={app.store}>
      <StoreRouter routing={app.routing}>
        <RR.Routes>
          <RR.Route path={routes.user.absolutePath} element={<Page />} />
        </RR.Routes>
      </StoreRouter>
    </Provider>,
  );
  return app;
}

beforeEach(() => silence('warn'));

test.each([
  ['a basename', () => createMemoryHistory({ initialEntries: ['/app/de/benutzer/1'] }), '/app', ''],
  ['a hash history', () => ((location.hash = '/de/benutzer/1'), createHashHistory()), '', '#'],
])('a rewrite reaches hrefs, clicks and Back, with %s', async (_, create, basename, mark) => {
  const Page = () => (
    <>
      <h1>{RR.useLocation().pathname}</h1>
      <RR.Link to="/de/users/2">Next</RR.Link>
    </>
  );
  const history = create();
  const rewrite = translateRoutes(routes, { de: { users: 'benutzer' } });
  const app = renderPage(Page, { history, basename, rewrite });
  const address = `${basename}/de/benutzer/2`;
  expect(screen.getByText('Next').getAttribute('href')).toBe(mark + address);
  await click('Next');
  expect([heading(), createPath(history.location)]).toEqual(['/de/users/2', address]);
  await run(() => history.back());
  expect(heading()).toBe('/de/users/1');
  app.stop();
});

describe('as docs/common-mistakes.md says, React Router’s', () => {
  test('useBlocker throws', () => {
    silence('error');
    expect(() => renderPage(() => void RR.useBlocker(true))).toThrow('data router');
  });

  test('useNavigate changes with the pathname', async () => {
    const seen = new Set();
    const app = renderPage(() => void seen.add(RR.useNavigate()));
    await run(() => app.dispatch(pushPath('/users/2')));
    expect(seen.size).toBe(2);
  });

  test('useParams decodes an encoded slash twice', () => {
    const app = renderPage(() => <h1>{RR.useParams().id}</h1>, { at: '/users/a%252Fb' });
    expect([heading(), app.state().params.id]).toEqual(['a/b', 'a%2Fb']);
  });
});
