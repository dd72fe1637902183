/** @jest-environment jsdom */
// One app under React Router 5's own routers and under ours: each step must look the same.
import { version } from 'react';
import * as RR from 'react-router-dom';
import {
  createBrowserHistory,
  createHashHistory,
  toHistory4,
} from 'redux-named-routes/react-router-5';
import { createApp } from './support/createApp';
import { inStoreRouter, render, settle } from './support/render';

const { Link, NavLink, Prompt, Redirect, Route, Switch } = RR;

const Crumb = RR.withRouter(({ match, location }) => `${match.isExact} ${location.pathname};`);

function User({ match }) {
  const { state = { from: 'nowhere' }, search } = RR.useLocation();
  const history = RR.useHistory();
  return (
    <>
      {`user ${RR.useParams().id} at ${match.url}${search} from ${state.from} by ${history.action};`}
      {RR.useRouteMatch('/users/edit') && 'editing;'}
      <Link id="edit" to="edit" />
      <Link id="tab" to="?tab=posts" replace />
      <button id="clear" onClick={() => history.replace({ search: '' })} />
      <button id="back" onClick={history.goBack} />
    </>
  );
}

const pages = (
  <>
    <NavLink id="home" exact to="/" />
    <Link id="ada" to="/users/1" />
    <NavLink id="menu" to="/café" />
    <Link id="zoe" to="/users/zo%C3%AB" />
    <Link id="old" to="/people/7" />
    <Link id="form" to="/form" />
    <Link id="stateful" to={{ pathname: '/users/2', state: { from: 'list' } }} />
    <Crumb />
    <Switch>
      <Route exact path="/" render={() => 'home'} />
      <Route path="/café" render={() => 'menu'} />
      <Route path="/users/:id" component={User} />
      <Redirect from="/people/:id" to="/users/:id" />
      <Route path="/form">
        form
        <Prompt message={({ pathname }, action) => `${action} to ${pathname}?`} />
      </Route>
    </Switch>
  </>
);

const STEPS = [
  ...['menu', 'zoe', 'ada', 'tab', 'clear', 'edit', 'back', 'old', 'form'],
  ...['no', 'home', 'Back', 'yes', 'Back', 'form', 'home'],
];

async function clickThrough(url, steps, wrap) {
  window.history.pushState(null, '', url);
  const seen = [];
  let answer;
  jest.spyOn(window, 'confirm').mockImplementation((message) => (seen.push(message), answer));
  const { element, stop } = wrap();
  const page = await render(element);
  for (const step of steps) {
    if (step === 'yes' || step === 'no') answer = step === 'yes';
    else if (step === 'Back') window.history.back();
    else await page.click(`#${step}`);
    await settle();
    const links = [...document.querySelectorAll('a')].map(
      ({ id, href, className }) => `${id} ${href} ${className}`,
    );
    seen.push([step, page.text(), window.location.href, links]);
  }
  page.unmount();
  stop?.();
  return seen;
}

test('runs on the React that its Jest project names', () => {
  expect(parseInt(version)).toBe(REACT_MAJOR);
});

test.each([
  ['BrowserRouter', '/', undefined],
  ['BrowserRouter', '/app/', '/app/'],
  ['HashRouter', '/#/', undefined],
  ['HashRouter', '/#/app/', '/app/'],
])('as under %s at %s', async (name, url, basename) => {
  const isHash = name === 'HashRouter';
  // history 4's hash history has no state, and loses its place among entries with one path.
  const steps = isHash ? STEPS : [...STEPS, 'stateful'];
  const Router = RR[name];
  const expected = await clickThrough(url, steps, () => ({
    element: <Router basename={basename}>{pages}</Router>,
  }));
  const actual = await clickThrough(url, steps, () => {
    const app = createApp({
      native: isHash ? createHashHistory() : createBrowserHistory(),
      basename,
    });
    return { element: inStoreRouter(app, pages), stop: app.stop };
  });

  expect(actual).toEqual(expected);
  const text = JSON.stringify(actual);
  for (const part of ['menu', 'user zoë', 'editing', 'user 7', 'PUSH to /?', 'POP to /users/7?']) {
    expect(text).toContain(part);
  }
});

test('the entry that the browser opened has no key, and a reload is not asked about', async () => {
  window.history.pushState(null, '', '/form');
  const confirm = jest.spyOn(window, 'confirm');
  const app = createApp({ native: createBrowserHistory() });
  const showKey = <Route render={({ location }) => ` ${location.key}`} />;
  const page = await render(
    inStoreRouter(
      app,
      <>
        {pages}
        {showKey}
      </>,
    ),
  );
  expect(page.text()).toMatch(/form undefined$/);

  const unload = new Event('beforeunload', { cancelable: true });
  window.dispatchEvent(unload);
  expect([unload.defaultPrevented, confirm.mock.calls]).toEqual([false, []]);
  app.stop();
});

test('an entry that history 4 wrote opens with no state, and an empty hash stays empty', () => {
  window.history.pushState({ key: 'abc123', state: { from: 'list' } }, '', '/users/1');
  for (const [createHistory, pathname] of [
    [createBrowserHistory, '/users/1'],
    [createHashHistory, '/'],
  ]) {
    const { routing, stop } = createApp({ native: createHistory() });
    expect(toHistory4(routing).location).toMatchObject({ pathname, state: undefined });
    expect(window.location.hash).toBe('');
    stop();
  }
});

test('a location object can link to another site', async () => {
  const link = <Link to={{ pathname: 'https://example.com/a' }} target="_blank" />;
  const page = await render(inStoreRouter(createApp({ at: '/users/1' }), link));
  expect(page.find('a').getAttribute('href')).toBe('https://example.com/a');
});
