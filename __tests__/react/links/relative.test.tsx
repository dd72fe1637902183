/** @jest-environment jsdom */
import { fireEvent, screen } from '@testing-library/react';
import { defineRoutes, route } from 'redux-named-routes';
import {
  defineViews,
  layout,
  Link,
  NavLink,
  Outlet,
  RouteViews,
  useNavigate,
} from 'redux-named-routes/react';
import { forbidConsole, renderApp } from '../support/render.js';

forbidConsole();

const tracker = { index: '', issues: 'issues', issue: 'issues/:number' };
const routes = defineRoutes({
  repo: route('/:org/:repo', {}, tracker),
  mirrors: { index: '/mirrors', show: route('/mirrors/of/:repo', {}, tracker) },
});

/** Renders `element` in the layout, the page, the not-found view or outside the views. */
function renderIn(place, element, at) {
  const Page = () => place === 'page' && element;
  const Layout = () => (place === 'layout' ? element : <Outlet />);
  const feature = layout(Layout, { index: Page, issues: Page, issue: Page });
  const views = defineViews(routes, { repo: feature, mirrors: { index: Page, show: feature } });
  return renderApp(
    <>
      {place === 'outside' && element}
      <RouteViews views={views} notFound={() => place === 'notFound' && element} />
    </>,
    { routes, at },
  );
}

const href = () => document.querySelector('a').getAttribute('href');

test.each([
  ['layout', '/o/r', 'issues', '/o/r/issues'],
  ['layout', '/o/r/', 'issues', '/o/r/issues'],
  ['layout', '/o/r/issues/5', 'issues', '/o/r/issues'],
  ['layout', '/mirrors/of/r/issues/5', 'issues', '/mirrors/of/r/issues'],
  ['layout', '/a%2Fb/100%25/issues', './issues?x=1', '/a%2Fb/100%25/issues?x=1'],
  ['layout', '/o/r/issues?x=1', '.', '/o/r'],
  ['layout', '/o/r/issues?x=1', '', '/o/r'],
  ['layout', '/o/r/issues?x=1', '#top', '/o/r/issues?x=1#top'],
  ['layout', '/o/r/issues?x=1', '?y=2', '/o/r/issues?y=2'],
  ['layout', '/o/r/issues', '..', '/'],
  ['layout', '/mirrors/of/r', '..', '/mirrors'],
  ['page', '/o/r/issues/5', '..', '/o/r'],
  ['page', '/o/r/issues/5', '..?x=1', '/o/r?x=1'],
  ['page', '/o/r/issues/5', '../issues', '/o/r/issues'],
  ['page', '/o/r/issues/5', '..x', '/o/r/issues/5/..x'],
  ['page', '/mirrors/of/r/issues/5', '../..', '/mirrors'],
  ['page', '/mirrors/of/r', '..', '/mirrors'],
  ['page', '/o/r/issues/5', '../../../../a', '/a'],
  ['outside', '/o/r/issues', '5', '/o/r/issues/5'],
  ['outside', '/o/r/issues/5', '..', '/o/r'],
  ['notFound', '/a/b/c/d', '..', '/a/b/c'],
])('in the %s at %s, %j is %s', (place, at, to, expected) => {
  renderIn(place, <Link to={to} />, at);
  expect(href()).toBe(expected);
});

test('climbs one segment with relative="path"', () => {
  renderIn('page', <Link to=".." relative="path" />, '/o/r/issues/5');
  expect(href()).toBe('/o/r/issues');
});

test('fills a relative pattern', () => {
  renderIn('layout', <Link to="issues/:number" params={5} />, '/o/r/issues');
  expect(href()).toBe('/o/r/issues/5');
});

test('follows the params of its route, and is active below its target', async () => {
  const app = renderIn('layout', <NavLink to="issues" />, '/o/r');
  await app.go('/p/q/issues/5');
  expect(screen.getByRole('link', { current: 'page' }).pathname).toBe('/p/q/issues');
});

test('useNavigate resolves as a link in its place does', () => {
  function Button() {
    const navigate = useNavigate();
    return <button onClick={() => navigate('issues')} />;
  }
  const app = renderIn('layout', <Button />, '/o/r/issues/5');
  fireEvent.click(screen.getByRole('button'));
  expect(app.state().path).toBe('/o/r/issues');
});
