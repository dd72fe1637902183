/** @jest-environment ./__tests__/react-router/support/environment.js */
// `DIFFERENTIAL_RUNS=10000` is the long mode, and `DIFFERENTIAL_SEED` picks other sequences.
import fc from 'fast-check';
import { forbidConsole, IS_OLDEST_ROUTER } from '../support/reactRouter';
import { flush } from './windows';
import { createWorld, readDelta } from './world';

const takeLogged = forbidConsole();

const numRuns = Number(process.env.DIFFERENTIAL_RUNS ?? 200);
const seed = Number(process.env.DIFFERENTIAL_SEED ?? 1);

const PAGES = ['/', '/plain', '/plain#end', '/notes', '/notes/1', '/notes/2?tab=a', '/broken'];
const FETCHER_REDIRECT = '/notes/2';
const page = fc.constantFrom(...PAGES, '/moved', '/moved-slowly', '/settings/profile', '/nowhere');
const target = fc.constantFrom(
  ...['/', '/notes/1', '/notes/create', '/notes/forward', '/settings', '/broken'],
);
const options = fc.constantFrom({}, {}, { replace: true }, { preventScrollReset: true });
const fetcherKey = fc.constantFrom('a', 'b');
const link = fc.tuple(fc.constant('link'), page, options);
const post = fc.tuple(fc.constant('post'), target, options);
const pushPath = fc.tuple(fc.constant('pushPath'), page);
// A bare router throws when it revalidates a fetcher whose loader redirects.
const fetcherLoad = fc.tuple(fc.constant('fetcherLoad'), fc.constantFrom(...PAGES), fetcherKey);
const step = fc.oneof(
  { weight: 3, arbitrary: link },
  { weight: 3, arbitrary: post },
  {
    weight: 4,
    arbitrary: fc.tuple(fc.constant('answer'), fc.constantFrom('all', 'all', 'newest')),
  },
  { weight: 2, arbitrary: fc.tuple(fc.constant('go'), fc.constantFrom(-1, -1, -2, 1)) },
  fc.tuple(fc.constant('search'), page),
  pushPath,
  fc.constant(['goBack']),
  // Version 6.14 throws when a navigation interrupts the revalidation of a fetcher.
  ...(IS_OLDEST_ROUTER ? [] : [fetcherLoad]),
  fc.tuple(fc.constant('fetcherPost'), target),
  fc.constant(['revalidate']),
);
const tick = fc.oneof(
  { weight: 8, arbitrary: fc.tuple(step) },
  fc.tuple(post, fc.oneof(link, post, pushPath)),
);
const sequence = fc.record({
  kind: fc.constantFrom('memory', 'browser'),
  guards: fc.constantFrom('none', 'sync', 'async'),
  at: page,
  ticks: fc.array(tick, { maxLength: 12, size: 'max' }),
});

/** Comparing texts is far cheaper, and `expect` then says what differs. */
function expectSame([found, expected]) {
  if (JSON.stringify(found) !== JSON.stringify(expected)) expect(found).toEqual(expected);
}

async function compare({ kind, guards, at, ticks }) {
  const worlds = [createWorld(kind, guards, at), createWorld(kind, 'bare', at)];
  const [ours, bare] = worlds;
  const isWaiting = () => worlds.some((world) => world.isWaiting());
  let haveParted = false;
  async function advance(...steps) {
    for (const world of worlds) steps.forEach(world.play);
    do await flush();
    while (worlds.filter((world) => world.deliverAnswer()).length);
  }

  /**
   * The difference that the docs list. While an async guard is out, the navigation that it has
   * overtaken is dropped: the router is sent to the page that is showing, whose loaders may run
   * again. The same actions must run even so, and both routers must come to rest on one page.
   */
  async function compareAtRest() {
    while (isWaiting()) await advance(['answer', 'all']);
    const [found, expected] = worlds.map((world) => world.readOutcome());
    // Those loaders also end an earlier fetcher's right to redirect. The two then part for good.
    haveParted =
      bare.hasOvertakenBesideFetcher() &&
      expected.address === FETCHER_REDIRECT &&
      found.address !== expected.address;
    expectSame([
      found,
      haveParted ? { ...found, actions: expected.actions, address: found.path } : expected,
    ]);
    for (const world of worlds) world.forgetOverlap();
  }

  async function play(...steps) {
    await advance(...steps);
    if (guards === 'async' && bare.hasOverlapped()) await compareAtRest();
    else expectSame(worlds.map((world) => world.read()));
  }

  try {
    await play();
    for (const steps of ticks) {
      if (haveParted) break;
      // Dropping a Back or Forward undoes it, so the two histories may have other entries by now.
      const mayDiffer = guards === 'async' && bare.hasOvertakenGo();
      const canPlay = (step) => !readDelta(step) || (!mayDiffer && bare.canGo(readDelta(step)));
      await play(...steps.filter(canPlay));
    }
    while (isWaiting()) await play(['answer', 'all']);
    const { path, pending } = ours.app.state();
    expect({ path, pending }).toEqual({
      path: (haveParted ? ours : bare).read().path,
      pending: null,
    });
    expect(takeLogged()).toEqual([]);
  } finally {
    for (const world of worlds) world.dispose();
    takeLogged();
    await flush();
  }
}

test(
  'a router under the store runs and renders what a bare one does',
  () => fc.assert(fc.asyncProperty(sequence, compare), { numRuns, seed }),
  60_000 + numRuns * 200,
);
