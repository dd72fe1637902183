/** @jest-environment jsdom */
import { fireEvent, screen } from '@testing-library/react';
import { Profiler } from 'react';
import { defineRoutes, param, route, updateQuery } from 'redux-named-routes';
import { Link, NavLink, Redirect, useNavigate } from 'redux-named-routes/react';
import { flush, forbidConsole, renderApp, renderProbe } from '../support/render.js';

forbidConsole();

const query = { label: param.string('open'), page: param.int(1) };
const routes = defineRoutes({
  site: route(
    '/:lang?',
    { params: { lang: param.oneOf(['en', 'de']) }, retain: ['lang'] },
    { about: 'about', issues: route('issues', { query, retain: ['label'] }, { peek: ':id' }) },
  ),
});
const { about, issues } = routes.site;
const options = { routes, at: '/de/issues?label=bug&page=2' };

describe.each([
  ['keeps both', { to: issues.peek, params: { id: 7 } }, '/de/issues/7?label=bug'],
  ['keeps both on a relative path', { to: '7' }, '/de/issues/7?label=bug'],
  ['keeps both on a name', { to: { name: 'site.issues' } }, '/de/issues?label=bug'],
  ['leaves the filter behind', { to: about }, '/de/about'],
  ['sets the filter to its default', { to: issues, query: { label: 'open' } }, '/de/issues'],
  ['drops the filter', { to: issues, query: { label: null } }, '/de/issues'],
  ['drops the language', { to: issues, params: { lang: null } }, '/issues?label=bug'],
])('a destination that %s', (_, props, path) => {
  test('is in the href, and is what a hover loads and a click shows', async () => {
    const asked = [];
    const guard = async ({ to, from }) => !from || !!asked.push(to.path);
    const app = renderApp(<Link {...props} preload />, {
      ...options,
      prepare: ({ routing }) => routing.on(routes, { guard, load: () => null }),
    });
    await flush();
    const link = screen.getByRole('link');
    expect(link.getAttribute('href')).toBe(path);
    await flush(() => fireEvent.mouseEnter(link));
    expect(asked).toEqual([path]);
    await flush(() => fireEvent.click(link));
    expect(app.address()).toBe(path);
  });

  test('is where useNavigate goes', async () => {
    const app = renderProbe(useNavigate, options);
    await flush(() => app.last()(props.to, props.params, { query: props.query }));
    expect(app.address()).toBe(path);
  });

  test('is where Redirect goes', async () => {
    const app = renderApp(<Redirect {...props} />, options);
    await flush();
    expect(app.address()).toBe(path);
  });
});

test('a link renders again only when a retained value changes', async () => {
  const onRender = jest.fn();
  const app = renderApp(
    <Profiler id="link" onRender={onRender}>
      <Link to={issues.peek} params={{ id: 7 }} />
    </Profiler>,
    options,
  );
  await app.send(updateQuery({ page: 3 }));
  await app.go(issues.peek, { id: 8 });
  expect(onRender).toHaveBeenCalledTimes(1);
  await app.send(updateQuery({ label: 'docs' }));
  expect(onRender).toHaveBeenCalledTimes(2);
  expect(screen.getByRole('link').getAttribute('href')).toBe('/de/issues/7?label=docs');
});

test('a NavLink to the home page is active there only, in any language', async () => {
  const app = renderApp(
    <>
      <NavLink to={routes.site}>home</NavLink>
      <NavLink to={issues}>issues</NavLink>
    </>,
    options,
  );
  const active = () => screen.getByRole('link', { current: 'page' }).textContent;
  expect(active()).toBe('issues');
  await app.go('/de');
  expect(active()).toBe('home');
});
