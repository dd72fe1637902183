/** @jest-environment jsdom */
// DIFFERENTIAL_RUNS=10000 is the long mode, and DIFFERENTIAL_SEED picks other sequences.
import * as old from 'connected-react-router';
import fc from 'fast-check';
import * as ours from 'redux-named-routes/connected-react-router';
import { play } from './play';
import { scenario } from './scenarios';

const numRuns = Number(process.env.DIFFERENTIAL_RUNS ?? 60);
const seed = Number(process.env.DIFFERENTIAL_SEED ?? 1);

const isSamePlace = (a, b) => ['pathname', 'search', 'hash', 'key'].every((it) => a[it] === b[it]);

/**
 * The old package has two bugs that these sequences meet. Its slice misses a move that was made
 * before it mounted, and its page misses a redirect from a middleware. Where either is behind the
 * history, ours must have the history's location instead.
 */
function expectSame(actual, expected, { replaceBeforeMount, extra }) {
  const excused = {};
  for (const [part, isKnown] of [
    ['slice', replaceBeforeMount],
    ['page', extra === 'redirects' && expected.history.location.pathname === '/users/7'],
  ]) {
    if (!isKnown || !expected[part].location) continue;
    if (isSamePlace(expected[part].location, expected.history.location)) continue;
    if (!isSamePlace(actual[part].location, actual.history.location)) continue;
    excused[part] = actual[part];
  }
  expect(actual).toStrictEqual({ ...expected, ...excused });
}

test('the entry has the exports of connected-react-router, and getRouting', () => {
  const entry = jest.requireActual('redux-named-routes/connected-react-router');
  expect(Object.keys(entry).sort()).toEqual([...Object.keys(old), 'getRouting'].sort());
});

test(
  `an app can't tell the two apart in ${numRuns} sequences`,
  async () => {
    // history 4 warns of a hash that is pushed twice. A spy would keep every call.
    const { warn } = console;
    console.warn = () => {};
    const agrees = fc.asyncProperty(scenario, async (played) => {
      const expected = await play(old, played);
      const actual = await play(ours, played);
      expected.forEach((step, index) => expectSame(actual[index], step, played));
    });
    await fc
      .assert(agrees, {
        numRuns,
        seed,
        includeErrorInReport: true,
      })
      .finally(() => (console.warn = warn));
  },
  60_000 + numRuns * 1000,
);
