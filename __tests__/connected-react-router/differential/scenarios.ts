import fc from 'fast-check';

const PATHS = [
  '/',
  '/users/1',
  '/users/2/',
  '/users/1?tab=a%20b&tab=c&flag&x=1=2',
  '/users/1#top',
  '/album/a%20b',
  '/album/a b',
  '/album/%C3%A9',
  '/album/a%2Fb',
  '/album/100%25',
  '/album/%E0%A4%A',
  '/search?q=é x',
  '/form',
  '/form',
  '/moved',
  '/legacy',
  'edit',
  '../up',
  '',
  '?page=2',
  '#end',
];

const state = fc.constantFrom(undefined, undefined, null, 0, { n: 1 }, { at: new Date(5) });
const path = fc.constantFrom(...PATHS);
const descriptor = fc.record(
  {
    pathname: fc.constantFrom('/users/3', '/album/a b', 'edit', '/form', ''),
    search: fc.constantFrom('a=1', '?b=%26', ''),
    hash: fc.constantFrom('h', '#i'),
    state,
    query: fc.constant({ own: 'yes' }),
    from: fc.constant('menu'),
  },
  { requiredKeys: [] },
);
const by = fc.constantFrom('action', 'history');

const write = fc.record({
  by,
  method: fc.constantFrom('push', 'push', 'replace'),
  args: fc.oneof(fc.tuple(path), fc.tuple(path, state), fc.tuple(descriptor)),
});
const move = fc.oneof(
  fc.record({ by, method: fc.constantFrom('goBack', 'goForward'), args: fc.constant([]) }),
  fc.record({ by, method: fc.constant('go'), args: fc.tuple(fc.constantFrom(-2, -1, 1, 2)) }),
);
const other = fc.oneof(
  fc.record({ by: fc.constant('link'), index: fc.nat(2) }),
  fc.record({ by: fc.constant('answer'), answer: fc.constantFrom('yes', 'no', 'later') }),
  fc.record({ by: fc.constant('typing'), hash: fc.constantFrom('#/users/1', '#/form', '#new') }),
  fc.record({ by: fc.constantFrom('otherAction', 'remount', 'newKey', 'confirm') }),
);

/** One app's set-up, and what is done to it. */
export const scenario = fc.record({
  kind: fc.constantFrom('browser', 'hash', 'memory'),
  basename: fc.constantFrom('', '', '/app'),
  hashType: fc.constantFrom('slash', 'noslash', 'hashbang'),
  start: fc.constantFrom('/', '/users/1?tab=a%20b', '/album/a%20b', '/form', '/moved'),
  replaceBeforeMount: fc.constantFrom(undefined, undefined, undefined, '/users/9'),
  props: fc.record(
    { noInitialPop: fc.boolean(), omitRouter: fc.boolean(), noTimeTravelDebugging: fc.boolean() },
    { requiredKeys: [] },
  ),
  /** Either a middleware that redirects, or, on our side alone, named routes behind a guard. */
  extra: fc.constantFrom('redirects', 'redirects', 'routes'),
  steps: fc.array(
    fc.oneof(
      { arbitrary: write, weight: 4 },
      { arbitrary: move, weight: 2 },
      { arbitrary: other, weight: 2 },
    ),
    { minLength: 4, maxLength: 12 },
  ),
});
