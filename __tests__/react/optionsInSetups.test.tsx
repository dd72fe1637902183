/** @jest-environment jsdom */
// One navigation's options, wherever the address is spelt otherwise than the store's path.
import { ActionCreators } from '@redux-devtools/instrument';
import { fireEvent, screen, waitFor } from '@testing-library/react';
import { createHashHistory } from 'history';
import {
  cancelNavigation,
  goBackTo,
  proceedNavigation,
  replacePath,
  updateQuery,
} from 'redux-named-routes';
import {
  Link,
  NavLink,
  RouteAnnouncer,
  ScrollRestoration,
  useQueryParam,
} from 'redux-named-routes/react';
import { fakeScrolling, scrollDown } from './support/fakeScrolling.js';
import { flush, forbidConsole, renderApp, routes } from './support/render.js';

forbidConsole();
fakeScrolling();

const list = routes.users.index;
const rewrite = {
  toAddress: (path) => path.replace('/users', '/leute'),
  fromAddress: (path) => path.replace('/leute', '/users'),
};

function createHashAt(path) {
  history.replaceState(null, '', `#${path}`);
  return createHashHistory();
}

function Page() {
  const [text, setText] = useQueryParam(list, 'q');
  return (
    <>
      <h1>heading</h1>
      <input value={text} onChange={({ target }) => setText(target.value, { debounce: 1 })} />
      <Link to={routes.users.show} params={1} children="plain" />
      <Link to={routes.users.show} params={1} scroll={false} focus={false} children="quiet" />
      <Link to={list} query={{ tag: ['x'] }} mask="/users/7" children="masked" />
      {[1, 2].map((page) => (
        <NavLink key={page} to={list} query={{ page }} matchQuery end children={`page ${page}`} />
      ))}
      <ScrollRestoration />
      <RouteAnnouncer />
    </>
  );
}

function click(text) {
  screen.getByText(text).focus();
  return flush(() => fireEvent.click(screen.getByText(text)));
}

const box = () => screen.getByRole('textbox');
const type = (value) => fireEvent.change(box(), { target: { value } });
const readPlace = () => [scrollY, document.activeElement.textContent];
const readActive = () => [...document.querySelectorAll('[aria-current]')].map(({ text }) => text);

describe.each([
  ['a basename', '/app/users', { basename: '/app' }],
  ['a rewrite', '/leute', { rewrite }],
  ['a hash history', '#/users', {}],
  ['all three', '#/app/leute', { basename: '/app', rewrite }],
])('under %s', (_, listHref, options) => {
  const at = listHref.replace('#', '');
  let app;
  let requests;

  beforeEach(async () => {
    requests = [];
    const record = () => (next) => (action) => (requests.push(action), next(action));
    const where = at === listHref ? { at } : { history: createHashAt(at) };
    app = renderApp(<Page />, { ...options, ...where, devTools: true, before: [record] });
    await flush();
    scrollDown(300);
  });
  afterEach(() => {
    app.stop();
    expect(JSON.parse(JSON.stringify(requests))).toEqual(requests);
  });

  /** A hash history moves in a later task. */
  const expectAt = (path, rest) =>
    waitFor(() => expect([app.state().path, app.address()]).toEqual([path, at + rest]));
  const markState = () => {
    const { liftedStore } = app.store;
    const { currentStateIndex } = liftedStore.getState();
    return () => flush(() => liftedStore.dispatch(ActionCreators.jumpToState(currentStateIndex)));
  };

  test.each([
    ['plain', [0, 'heading']],
    ['quiet', [300, 'quiet']],
  ])(
    'a %s link keeps its scroll and focus through a blocker and a redirect',
    async (text, place) => {
      app.routing.block(() => true);
      const guard = async ({ to }) => to.params.id === 2 || replacePath(routes.users.show, 2);
      app.routing.on(routes.users.show, { guard });
      await click(text);
      expect(app.state().pending.status).toBe('blocked');
      await app.send(proceedNavigation());
      await expectAt('/users/2', '/2');
      expect(readPlace()).toEqual(place);
    },
  );

  test('true makes a new page of a change of query', async () => {
    await app.send(updateQuery({ page: 2 }));
    expect(scrollY).toBe(300);
    await app.send(updateQuery({ page: 3 }, { scroll: true, focus: true }));
    await expectAt('/users?page=3', '?page=3');
    expect(readPlace()).toEqual([0, 'heading']);
  });

  test('matchQuery follows a click and time travel, but not a page that is held', async () => {
    const jumpBack = markState();
    app.routing.block(() => true);
    await click('page 2');
    expect(readActive()).toEqual(['page 1']);
    await app.send(proceedNavigation());
    expect(readActive()).toEqual(['page 2']);
    await jumpBack();
    expect(readActive()).toEqual(['page 1']);
  });

  test('a debounced box shows what a redirect makes of its text', async () => {
    const guard = ({ to }) =>
      to.query.q !== 'ADA' || replacePath(list, {}, { query: { q: 'ada' } });
    app.routing.on(list, { guard });
    type('ADA');
    expect([box().value, app.address()]).toEqual(['ADA', at]);
    await expectAt('/users?q=ada', '?q=ada');
    expect(box().value).toBe('ada');
  });

  test.each([
    [proceedNavigation, 'a', '?q=a'],
    [cancelNavigation, '', ''],
  ])('a blocker holds a debounced box (%#)', async (answer, text, search) => {
    app.routing.block(() => true);
    type('a');
    await waitFor(() => expect(app.state().pending?.status).toBe('blocked'));
    await app.send(answer());
    await expectAt(`/users${search}`, search);
    expect(box().value).toBe(text);
  });

  test('a mask is the href, and lasts through a debounced box, goBackTo and time travel', async () => {
    expect(screen.getByText('masked').getAttribute('href')).toBe(`${listHref}/7`);
    await click('masked');
    const jumpBack = markState();
    type('a');
    await expectAt('/users?tag=x&q=a', '/7');
    await click('plain');
    await app.send(goBackTo(list));
    await expectAt('/users?tag=x&q=a', '/7');
    await click('plain');
    await jumpBack();
    await expectAt('/users?tag=x', '/7');
  });

  test('goBackTo takes scroll and focus', async () => {
    await click('plain');
    scrollDown(50);
    screen.getByText('quiet').focus();
    await app.send(goBackTo(list, undefined, { scroll: false, focus: false }));
    await expectAt('/users', '');
    expect([app.state().action, ...readPlace()]).toEqual(['POP', 50, 'quiet']);
  });
});
