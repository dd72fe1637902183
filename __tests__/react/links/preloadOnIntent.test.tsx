/** @jest-environment jsdom */
import { fireEvent, screen } from '@testing-library/react';
import { Link } from 'redux-named-routes/react';
import { errorOf, silence } from '../../support/app.js';
import { flush, forbidConsole, renderApp, routes } from '../support/render.js';

forbidConsole();
beforeEach(() => void jest.useFakeTimers({ doNotFake: ['queueMicrotask', 'nextTick'] }));
afterEach(() => void jest.useRealTimers());

const { show } = routes.users;
const wait = (ms) => flush(() => jest.advanceTimersByTime(ms));

async function fire(id, ...events) {
  for (const event of events) await flush(() => fireEvent[event](screen.getByText(id)));
}

const links = (props, ids = [1, 2, 3]) =>
  ids.map((id, index) => (
    <Link key={index} to={show} params={id} preload="intent" {...props}>
      {index + 1}
    </Link>
  ));

/** Each load answers with its number, so the page's data tells which one it came from. */
function setUp(props, { guard, ...options } = {}) {
  const loaded = [];
  const load = async ({ to }) => loaded.push(to.params.id);
  const prepare = ({ routing }) => routing.on(show, { load, ...(guard && { guard }) });
  const app = renderApp(links(props), { prepare, strict: true, ...options });
  return Object.assign(app, { loaded, shownLoad: () => app.state().data['users.show'] });
}

test('a mouse that crosses two links loads only the one that it rests on', async () => {
  const app = setUp();
  for (const id of [1, 2]) {
    await fire(id, 'mouseEnter');
    await wait(49);
    await fire(id, 'mouseLeave');
  }
  await fire(3, 'mouseEnter');
  await wait(49);
  expect(app.loaded).toEqual([]);
  await wait(1);
  expect(app.loaded).toEqual([3]);
});

test.each(['focus', 'touchStart'])('%s loads at once', async (event) => {
  const app = setUp();
  await fire(1, event);
  expect(app.loaded).toEqual([1]);
});

test('a click that comes before the 50 ms loads once', async () => {
  const app = setUp();
  await fire(1, 'mouseEnter', 'click');
  await wait(100);
  expect(app.loaded).toEqual([1]);
});

describe.each([true, 'intent'])('preload=%p', (preload) => {
  test.each([
    [['mouseEnter'], 1],
    [['mouseEnter', 'focus', 'mouseLeave'], 1],
    [['focus', 'mouseEnter', 'blur'], 1],
    [['mouseEnter', 'mouseLeave'], 2],
    [['focus', 'blur'], 2],
    [['mouseEnter', 'focus', 'blur', 'mouseLeave'], 2],
    [['mouseEnter', 'mouseLeave', 'mouseEnter'], 2],
  ])('after %j, the click shows load %i', async (events, expected) => {
    const app = setUp({ preload });
    for (const event of events) {
      await fire(1, event);
      await wait(1000);
    }
    await fire(1, 'click');
    expect([app.shownLoad(), app.loaded.length]).toEqual([expected, expected]);
  });

  test('the preload lasts through a render, and through the click’s async guard', async () => {
    const app = setUp({ preload }, { guard: async () => true });
    await fire(1, 'focus');
    app.view.rerender(links({ preload, className: 'new' }));
    await fire(1, 'click');
    expect([app.state().path, app.loaded]).toEqual(['/users/1', [1]]);
  });

  test.each([
    ['unmounts', () => null],
    ['gets another target', () => links({ preload }, [4])],
  ])('the preload ends when the link %s', async (_, next) => {
    const app = setUp({ preload });
    await fire(1, 'focus');
    app.view.rerender(next());
    await app.go(show, 1);
    expect(app.shownLoad()).toBe(2);
  });

  test('what was loaded before a logout isn’t shown after it', async () => {
    const app = setUp({ preload });
    await fire(1, 'focus');
    await app.send({ type: 'logout' });
    await fire(1, 'click');
    expect(app.shownLoad()).toBe(2);
  });
});

test('with the cache on, a link that was left shows its page at once and refreshes it', async () => {
  const app = setUp({}, { cache: true });
  await fire(1, 'focus', 'blur');
  fireEvent.click(screen.getByText(1));
  expect(app.shownLoad()).toBe(1);
  await flush();
  expect(app.shownLoad()).toBe(2);
});

test.each([
  ['a tap', 'touchEnd', 300, 1],
  ['a touch that scrolled', 'touchEnd', 500, 2],
  ['a touch that was cancelled', 'touchCancel', 0, 2],
])('after %s', async (_, end, ms, expected) => {
  const app = setUp({ onTouchEnd: (event) => event.preventDefault() });
  await fire(1, 'touchStart', end);
  await wait(ms);
  await fire(1, 'click');
  expect(app.shownLoad()).toBe(expected);
});

test('a link that unmounts within the 50 ms loads nothing', async () => {
  const app = setUp();
  await fire(1, 'mouseEnter');
  app.view.unmount();
  await wait(50);
  expect(app.loaded).toEqual([]);
});

test('the app’s own handlers run too', async () => {
  const events = ['MouseEnter', 'MouseLeave', 'Focus', 'Blur', 'TouchStart', 'TouchEnd'];
  const heard = [];
  setUp(Object.fromEntries(events.map((name) => [`on${name}`, () => heard.push(name)])));
  await fire(1, ...events.map((name) => name[0].toLowerCase() + name.slice(1)));
  expect(heard).toEqual(events);
});

test.each(['hover', 'true', 50, {}])('refuses preload=%p', (preload) => {
  silence('error');
  expect(errorOf(() => setUp({ preload }))).toMatchObject({
    code: 'INVALID_PARAM',
    message: expect.stringContaining('Pass true, "intent" or "viewport"'),
  });
});
