/** @jest-environment jsdom */
import { fireEvent, screen } from '@testing-library/react';
import { createRef } from 'react';
import { replacePath } from 'redux-named-routes';
import { createLink, Link, NavLink } from 'redux-named-routes/react';
import { deferred } from '../../support/app.js';
import { flush, forbidConsole, renderApp, routes } from '../support/render.js';

forbidConsole();

const { show } = routes.users;
const IDS = [1, 2, 3, 4, 5, 6, 7];
const watched = new Map();

// jsdom has no layout, so the tests say what is in view. The browser tests scroll for real.
beforeEach(() => {
  watched.clear();
  globalThis.IntersectionObserver = function (report) {
    let target;
    return {
      observe: (element) => watched.set((target = element), report),
      disconnect: () => watched.delete(target),
    };
  };
});
afterEach(() => void delete navigator.connection);

const setSeen = (isIntersecting, ids) =>
  flush(() => ids.forEach((id) => watched.get(screen.getByText(id))?.([{ isIntersecting }])));
const see = (...ids) => setSeen(true, ids);

const links = (props, Component = Link) =>
  IDS.map((id) => (
    <Component key={id} to={show} params={id} preload="viewport" {...props}>
      {id}
    </Component>
  ));

function setUp(ui = links(), hooks = {}) {
  const answers = {};
  const loaded = [];
  const load = ({ to: { params } }) => {
    loaded.push(params.id);
    return (answers[params.id] = deferred()).promise;
  };
  const prepare = ({ routing }) => routing.on(show, { load, ...hooks });
  return Object.assign(renderApp(ui, { prepare, strict: true }), { loaded, answers });
}

test.each([
  ['Link', Link],
  ['NavLink', NavLink],
  ['createLink', createLink('a')],
])('%s loads when it is seen, and the click then waits for nothing', async (_, Component) => {
  const app = setUp(links({}, Component));
  await setSeen(false, IDS);
  await see(2);
  expect(app.loaded).toEqual([2]);
  await flush(() => app.answers[2].resolve('Bo'));
  fireEvent.click(screen.getByText(2));
  expect(app.state()).toMatchObject({ pending: null, data: { 'users.show': 'Bo' } });
  await flush();
});

test('loads four at a time, and goes on after a failure', async () => {
  const app = setUp();
  await see(...IDS);
  expect(app.loaded).toEqual([1, 2, 3, 4]);
  await flush(() => app.answers[3].resolve('Cy'));
  expect(app.loaded).toEqual([1, 2, 3, 4, 5]);
  await flush(() => app.answers[1].reject({ message: 'Down', status: 503 }));
  expect([app.loaded, app.state().error]).toEqual([[1, 2, 3, 4, 5, 6], null]);
});

test('a link that leaves the view or the page while it waits loads nothing', async () => {
  const app = setUp();
  await see(...IDS);
  await setSeen(false, [5]);
  app.view.rerender(links().filter(({ key }) => key !== '6'));
  await flush(() => Object.values(app.answers).forEach(({ resolve }) => resolve()));
  expect(app.loaded).toEqual([1, 2, 3, 4, 7]);
  await see(5);
  expect(app.loaded.at(-1)).toBe(5);
});

test('loads once, however often it is rendered with a new ref', async () => {
  const app = setUp(links({ ref: () => {} }));
  await see(1);
  await flush(() => app.answers[1].resolve('Ada'));
  app.view.rerender(links({ ref: () => {} }));
  await see(1);
  expect(app.loaded).toEqual([1]);
});

test('loads only what an async guard allows, and follows no redirect', async () => {
  const guard = async ({ params }) => params.id === 1 || replacePath(routes.login);
  const app = setUp(links(), { guard });
  await see(...IDS.slice().reverse());
  expect([app.loaded, app.commits()]).toEqual([[1], ['/']]);
});

test.each(['before', 'after'])('a result that comes %s a logout isn’t shown', async (when) => {
  const app = setUp();
  const answer = () => flush(() => app.answers[1].resolve('secret'));
  await see(1);
  if (when === 'before') await answer();
  await app.send({ type: 'logout' });
  await answer();
  fireEvent.click(screen.getByText(1));
  expect([app.loaded, app.state().data]).toEqual([[1, 1], {}]);
});

test('skips a loader that has cache: false', async () => {
  const app = setUp(links(), { cache: false });
  await see(1);
  expect(app.loaded).toEqual([]);
});

test('loads nothing under Save-Data', async () => {
  navigator.connection = { saveData: true };
  const app = setUp();
  await see(1);
  expect(app.loaded).toEqual([]);
});

test('is a plain link where there is no IntersectionObserver', async () => {
  delete globalThis.IntersectionObserver;
  const app = setUp();
  await flush(() => fireEvent.click(screen.getByText(1)));
  expect(app.state().pending.path).toBe('/users/1');
});

test('leaves no observer behind', () => {
  const app = setUp();
  expect(watched.size).toBe(IDS.length);
  app.view.unmount();
  expect(watched.size).toBe(0);
});

test('hands the anchor to each kind of ref, and not again on a render', () => {
  const object = createRef();
  const calls = [];
  const plain = (anchor) => void calls.push(anchor?.tagName ?? null);
  const cleaning = (anchor) => (calls.push(anchor.tagName), () => calls.push('cleaned'));
  const ui = () =>
    [object, plain, cleaning].map((ref, key) => (
      <Link key={key} ref={ref} to="/" preload="viewport" />
    ));
  const { view } = renderApp(ui());
  view.rerender(ui());
  expect(object.current.tagName).toBe('A');
  view.unmount();
  expect([object.current, calls]).toEqual([null, ['A', 'A', null, 'cleaned']]);
});
