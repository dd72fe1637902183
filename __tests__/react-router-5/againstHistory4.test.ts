/** @jest-environment jsdom */
// Plays the same random sequences on `toHistory4` and on the real history 4.10. The generators
// leave out only what docs/react-router-5.md lists as different by design.
import fc from 'fast-check';
import * as history4 from 'history-4';
import * as ours from 'redux-named-routes/react-router-5';
import { silence, tick } from '../support/app';
import { createApp } from './support/createApp';

const word = fc.constantFrom(
  'users',
  '1',
  'edit',
  'café',
  'caf%C3%A9',
  'a b',
  'a%2Fb',
  ':id',
  '日本',
);
const join = (segments) => segments.join('/');
const slash = fc.constantFrom('', '', '/');
const absolute = fc
  .tuple(fc.array(word, { maxLength: 3 }), slash)
  .map(([words, end]) => `/${join(words)}${words.length ? end : ''}`);
const relative = fc
  .tuple(
    fc.array(fc.oneof(word, fc.constantFrom('.', '..')), { minLength: 1, maxLength: 3 }),
    slash,
  )
  .map(([words, end]) => join(words) + end);
const pathname = fc.oneof(absolute, relative, fc.constant(''));
const state = fc.constantFrom(undefined, undefined, 0, false, 'text', { from: { list: [1] } });

const to = (states) =>
  fc.oneof(
    fc
      .tuple(
        pathname,
        fc.constantFrom('', '?', '?a=1', '?q=a%20b'),
        fc.constantFrom('', '#', '#top'),
      )
      .map((parts) => parts.join('')),
    fc.record(
      {
        pathname,
        search: fc.constantFrom('', 'a=1', '?b=2', undefined),
        hash: fc.constantFrom('', 'top', '#end', undefined),
        state: states,
      },
      { requiredKeys: [] },
    ),
  );

const prompts = {
  absent: undefined,
  true: true,
  false: false,
  message: 'Leave?',
  'gives a message': () => 'Leave?',
  'gives true': () => true,
  'gives false': () => false,
  'gives nothing': () => {},
  'asks on POP': (location, action) => action !== 'POP' || `Go to ${location.pathname}?`,
};

const step = (states) =>
  fc.oneof(
    {
      weight: 5,
      arbitrary: fc.record({
        call: fc.constantFrom('push', 'push', 'replace'),
        to: to(states),
        state: states,
      }),
    },
    { weight: 3, arbitrary: fc.record({ delta: fc.constantFrom(-1, -1, 1, -2, 2) }) },
    { weight: 2, arbitrary: fc.record({ block: fc.constantFrom(...Object.keys(prompts)) }) },
    fc.record({ unblock: fc.nat() }),
    fc.record({ toggleListener: fc.nat(2) }),
  );

const sequence = (states) =>
  fc.array(fc.tuple(step(states), fc.record({ isYes: fc.boolean(), isLate: fc.boolean() })), {
    minLength: 1,
    maxLength: 25,
    size: 'max',
  });

/** Plays the steps, and gives all that listeners, prompts and the address bar have seen. */
async function play(steps, { open, wait, readOutside }) {
  const log = [];
  const view = ({ pathname, search, hash, state }) => ({ pathname, search, hash, state });
  let answer;
  let answerLate;
  const { history, close } = open((message, callback) => {
    log.push(['asked', message]);
    if (answer.isLate) answerLate = () => callback(answer.isYes);
    else callback(answer.isYes);
  });

  let index = 0;
  let length = 1;
  let hasMoved;
  let before = history.location;
  const listen = (id) => history.listen((at, action) => log.push([id, action, view(at)]));
  const unlistens = [listen(0), listen(1)];
  const unblocks = [];
  const unwatch = history.listen(() => (hasMoved ||= history.location !== before));

  for (const [step, stepAnswer] of steps) {
    [answer, answerLate, hasMoved, before] = [stepAnswer, undefined, false, history.location];
    if (step.call) {
      const target = history4.createLocation(step.to, step.state, undefined, before);
      if (history4.createPath(target) === history4.createPath(before)) continue;
      history[step.call](step.to, step.state);
    } else if (step.delta) {
      if (index + step.delta < 0 || index + step.delta >= length) continue;
      if (Math.abs(step.delta) > 1) history.go(step.delta);
      else history[step.delta < 0 ? 'goBack' : 'goForward']();
    } else if (step.block) {
      const prompt = prompts[step.block];
      const spy = (at, action) => (log.push(['prompt', action, view(at)]), prompt(at, action));
      unblocks.push(history.block(typeof prompt === 'function' ? spy : prompt));
    } else if ('unblock' in step) {
      unblocks[step.unblock % unblocks.length]?.();
    } else {
      const id = step.toggleListener;
      unlistens[id] = unlistens[id] ? void unlistens[id]() : listen(id);
    }
    if (step.delta) await wait();
    answerLate?.();
    if (step.delta) await wait();

    if (hasMoved && step.delta) index += step.delta;
    if (hasMoved && step.call === 'push') length = ++index + 1;
    log.push(['now', history.action, view(history.location), readOutside(history)]);
  }
  [...unlistens, ...unblocks, unwatch, close].forEach((end) => end?.());
  return log;
}

function openOurs(native, getUserConfirmation, options) {
  const { routing, stop } = createApp({ native, ...options });
  return { history: ours.toHistory4(routing, { getUserConfirmation }), close: stop };
}

async function compare({ numRuns, states = state, createReal, createNative, basename, ...rest }) {
  silence('warn');
  const seen = new Set();
  const property = fc.asyncProperty(sequence(states), async (steps) => {
    rest.reset?.();
    const expected = await play(steps, {
      ...rest,
      open: (getUserConfirmation) => ({ history: createReal({ getUserConfirmation, basename }) }),
    });
    rest.reset?.();
    const actual = await play(steps, {
      ...rest,
      open: (confirm) => openOurs(createNative(), confirm, { basename }),
    });
    expect(actual).toEqual(expected);
    for (const [kind, action] of expected) seen.add(`${kind} ${action}`);
  });
  await fc.assert(property, { seed: 410, numRuns, unbiased: true });
  expect([...seen]).toEqual(
    expect.arrayContaining(['0 PUSH', '0 REPLACE', '0 POP', 'prompt POP', 'asked Leave?']),
  );
}

test('listeners and prompts hear what they hear on a memory history', () =>
  compare({
    numRuns: 500,
    createReal: history4.createMemoryHistory,
    createNative: ours.createMemoryHistory,
    wait: () => {},
    readOutside: (history) => history.length,
  }));

/** jsdom takes two timers for a `go`, and a refused one is followed by the trip back. */
async function wait() {
  for (let turn = 0; turn < 6; turn++) await tick();
}

test('and on a browser history with a basename, where the address bar agrees too', () =>
  compare({
    numRuns: 40,
    basename: '/app',
    createReal: history4.createBrowserHistory,
    createNative: ours.createBrowserHistory,
    reset: () => window.history.pushState(null, '', '/app/users/1'),
    wait,
    // The home page keeps the basename as it was given, where history 4 adds a slash.
    readOutside: () => window.location.href.replace(/\/app\/(?=$|[?#])/, '/app'),
  }));
