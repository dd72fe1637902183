/** @jest-environment ./__tests__/react-router/support/environment.js */
import { screen } from '@testing-library/react';
import { cancelNavigation, proceedNavigation, pushPath } from 'redux-named-routes';
import { deferred, routes, tick } from '../../support/app';
import { click, KINDS, renderDataApp, run } from '../support/dataApp';
import { forbidConsole, RR } from '../support/reactRouter';

forbidConsole();

const link = <RR.Link to="/about">Link</RR.Link>;
const STARTS = [
  ['pushPath', (app) => app.send(pushPath(routes.about))],
  ['a Link', () => click('Link')],
  ['Back', (app) => app.go(-1)],
];
const BLOCKED = { path: '/about', name: 'about', status: 'blocked' };

function Prompt({ when = true, states = [] }) {
  const blocker = RR.useBlocker(when);
  states.push(blocker.state);
  return (
    <>
      {link}
      <output>{blocker.state}</output>
      <button onClick={() => blocker.proceed()}>Leave</button>
      <button onClick={() => blocker.reset()}>Stay</button>
    </>
  );
}
const promptState = () => screen.getByRole('status').textContent;

describe.each(KINDS)('a %s router', (kind) => {
  /** At /login, with /about behind it. */
  async function renderApp(chrome) {
    const loader = jest.fn(() => null);
    const app = await renderDataApp({ kind, at: '/about', config: { about: { loader } } });
    await app.send(pushPath(routes.login));
    await app.setChrome(chrome);
    loader.mockClear();
    return Object.assign(app, { loader });
  }
  function expectStayed(app, pending = null) {
    expect([...app.where(), app.state().pending]).toEqual(['/login', '/login', 'login', pending]);
    expect(app.loader).not.toHaveBeenCalled();
  }
  function expectLeft(app) {
    expect([...app.where(), app.state().pending]).toEqual(['/about', '/about', 'about', null]);
    expect(app.commits()).toEqual(['/about', '/login', '/about']);
  }

  describe.each(STARTS)('after %s', (name, start) => {
    test('routing.block holds it until proceedNavigation', async () => {
      const app = await renderApp(link);
      const blocker = jest.fn(() => true);
      app.routing.block(blocker);
      await start(app);
      expectStayed(app, BLOCKED);
      await app.send(proceedNavigation());
      expectLeft(app);
      const action = name === 'Back' ? 'POP' : 'PUSH';
      expect([app.state().action, blocker.mock.calls]).toMatchObject([action, [[{ action }]]]);
    });

    test('routing.block drops it for cancelNavigation', async () => {
      const app = await renderApp(link);
      app.routing.block(() => true);
      await start(app);
      await app.send(cancelNavigation());
      expectStayed(app);
    });

    test.each([
      ['proceed', () => click('Leave')],
      ['proceedNavigation', (app) => app.send(proceedNavigation())],
    ])('useBlocker holds it until %s', async (_, leave) => {
      const app = await renderApp(<Prompt />);
      await start(app);
      expect(promptState()).toBe('blocked');
      expectStayed(app, BLOCKED);
      await leave(app);
      expectLeft(app);
      expect(promptState()).toBe('unblocked');
    });

    test.each([
      ['reset', () => click('Stay')],
      ['cancelNavigation', (app) => app.send(cancelNavigation())],
    ])('useBlocker drops it for %s, and holds the next', async (_, stay) => {
      const app = await renderApp(<Prompt />);
      await start(app);
      await stay(app);
      expectStayed(app);
      expect(promptState()).toBe('unblocked');
      await start(app);
      expectStayed(app, BLOCKED);
    });

    test('useBlocker drops it by unmounting, and guards go on working', async () => {
      const app = await renderApp(<Prompt />);
      await start(app);
      await app.setChrome(link);
      expectStayed(app);
      app.routing.on(routes.about, { guard: () => false });
      await start(app);
      expectStayed(app);
    });

    test("useBlocker never hears of a guard's hold", async () => {
      const states = [];
      const app = await renderApp(<Prompt when={false} states={states} />);
      const verdict = deferred();
      app.routing.on(routes.about, { guard: () => verdict.promise });
      await start(app);
      expectStayed(app, { ...BLOCKED, status: 'loading' });
      await run(() => verdict.resolve(true));
      expectLeft(app);
      expect(new Set(states)).toEqual(new Set(['unblocked']));
    });

    test('useBlocker is asked after an async guard', async () => {
      const app = await renderApp(<Prompt />);
      app.routing.on(routes.about, { guard: () => tick().then(() => true) });
      await start(app);
      await run();
      expectStayed(app, BLOCKED);
      await click('Leave');
      expectLeft(app);
    });
  });

  test('pending goes from blocked to loading with useBlocker', async () => {
    const app = await renderApp(<Prompt />);
    const data = deferred();
    app.loader.mockReturnValue(data.promise);
    await click('Link');
    await click('Leave');
    expect([promptState(), app.state().pending.status]).toEqual(['proceeding', 'loading']);
    await run(() => data.resolve(null));
    expectLeft(app);
  });

  test('useBlocker holds the newest of two navigations', async () => {
    const app = await renderApp(<Prompt />);
    await app.send(pushPath(routes.users.new));
    await click('Link');
    expectStayed(app, BLOCKED);
    await click('Leave');
    expectLeft(app);
  });

  test('time travel passes useBlocker', async () => {
    const app = await renderApp(link);
    const payload = app.store.getState();
    await app.send(pushPath(routes.home));
    await app.setChrome(<Prompt />);
    await app.send({ type: 'load', payload });
    expectStayed(app);
    expect(promptState()).toBe('unblocked');
  });

  test('a held navigation outlasts a revalidation', async () => {
    const app = await renderApp(link);
    app.routing.block(() => true);
    await click('Link');
    await run(() => app.router.revalidate());
    await app.send(proceedNavigation());
    expectLeft(app);
  });
});
