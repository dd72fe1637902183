/** @jest-environment jsdom */
import { fireEvent, screen } from '@testing-library/react';
import { buildUrl, defineRoutes, route } from 'redux-named-routes';
import {
  createLink,
  defineViews,
  layout,
  Link,
  NavLink,
  Outlet,
  Redirect,
  RouteViews,
  useNavigate,
} from 'redux-named-routes/react';
import { errorOf, silence } from '../../support/app.js';
import { flush, forbidConsole, renderApp, renderProbe } from '../support/render.js';

forbidConsole();

const routes = defineRoutes({
  photos: { index: route('/photos', {}, { peek: 'peek/:id' }), show: '/photos/:id' },
});
const { peek } = routes.photos.index;
const mask = buildUrl(routes.photos.show, 7);
const options = { routes, at: '/photos' };

const href = () => screen.getByRole('link').getAttribute('href');
const click = (how) => flush(() => fireEvent.click(screen.getByRole('link'), how));
const readPair = (app) => [app.state().path, app.state().mask, app.address()];
const MASKED = ['/photos/peek/7', '/photos/7', '/photos/7'];

test.each([
  ['Link', Link],
  ['NavLink', NavLink],
  ['createLink', createLink('a')],
])('%s shows the mask, and goes to the real page', async (_, Component) => {
  const app = renderApp(<Component to={peek} params={7} mask={mask} />, options);
  expect(href()).toBe('/photos/7');
  await click();
  expect(readPair(app)).toEqual(MASKED);
});

test('Redirect takes a mask', async () => {
  const app = renderApp(<Redirect to={peek} params={7} mask={mask} />, options);
  await flush();
  expect(readPair(app)).toEqual(MASKED);
});

test('useNavigate takes a mask', async () => {
  const app = renderProbe(useNavigate, options);
  await flush(() => app.last()(peek, 7, { mask }));
  expect(readPair(app)).toEqual(MASKED);
});

test('a link with no mask sends none', async () => {
  const sent = [];
  const record = () => (next) => (action) => (sent.push(action), next(action));
  renderApp(<Link to="peek/7" />, { ...options, before: [record] });
  await click();
  expect(sent.find(({ type }) => type.endsWith('pushPath')).payload).toStrictEqual({
    path: '/photos/peek/7',
  });
});

test('the href is the address that a click gives, with the basename and retained keys', async () => {
  const app = renderApp(<Link to={peek} params={7} mask={mask} />, {
    routes,
    at: '/app/photos',
    basename: '/app',
    retain: ['lang'],
  });
  await app.go('/photos?lang=fr');
  expect(href()).toBe('/app/photos/7?lang=fr');
  await click();
  expect(app.address()).toBe('/app/photos/7?lang=fr');
});

test('a relative mask starts from the view’s route, as the target does', async () => {
  const List = () => (
    <>
      <Link to="peek/7" mask="7" />
      <Outlet />
    </>
  );
  const views = defineViews(routes, {
    photos: { index: layout(List, { peek: null }), show: null },
  });
  const app = renderApp(<RouteViews views={views} />, { routes, at: '/photos/peek/3' });
  expect(href()).toBe('/photos/7');
  await click();
  expect(readPair(app)).toEqual(MASKED);
});

test('the real page is the one that is preloaded, and that makes a NavLink active', async () => {
  const loaded = [];
  const load = ({ to }) => void loaded.push(to.path);
  renderApp(<NavLink to={peek} params={7} mask={mask} preload />, {
    routes,
    at: '/photos/7',
    prepare: ({ routing }) => routing.on(peek, { load }),
  });
  const link = screen.getByRole('link');
  await flush(() => fireEvent.focus(link));
  expect([loaded, link.getAttribute('aria-current')]).toEqual([['/photos/peek/7'], null]);
  await click();
  expect(link.getAttribute('aria-current')).toBe('page');
});

test.each([
  ['https://example.com/7', 'EXTERNAL_URL'],
  ['//example.com', 'EXTERNAL_URL'],
  ['javascript:alert(1)', 'EXTERNAL_URL'],
  [routes.photos.show, 'INVALID_PARAM'],
  [7, 'INVALID_PARAM'],
])('refuses the mask in case %#', (given, code) => {
  silence('error');
  expect(errorOf(() => renderApp(<Link to="/photos" mask={given} />, options)).code).toBe(code);
});
