import fc from 'fast-check';

const path = fc.constantFrom(
  ...['/a', '/b', '/login', '/nowhere', '/moved', '/bounce'],
  ...['/slow', '/failing', '/private', '/denied', '/denied-slowly', '/throwing'],
  ...['/account', '/admin', '/late', '/enter-slow', '/enter-moved'],
  ...['/loader-returns', '/loader-dispatches'],
);
const loadedPath = fc.constantFrom('/slow', '/account', '/late', '/cached', '/cached');
const preloadedPath = fc.oneof(
  loadedPath,
  fc.constantFrom('/loader-returns', '/loader-dispatches', '/admin'),
);
/** Pages too, and one of them refused, for a mask's own hooks must not run. */
const mask = fc.constantFrom('/a', '/b', '/denied');
const weighted = (weight, type, value = fc.constant(null)) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(type), value),
});

const commands = [
  weighted(6, 'push', path),
  weighted(6, 'push', loadedPath),
  weighted(4, 'visit', loadedPath),
  weighted(2, 'replace', path),
  weighted(3, 'mask', fc.record({ path, mask, replace: fc.boolean() })),
  weighted(4, 'goBackTo', fc.oneof(path, loadedPath, fc.constantFrom('/a', '/b', '/login'))),
  weighted(2, 'updateQuery', fc.record({ q: fc.nat(2), replace: fc.boolean() })),
  weighted(4, 'go', fc.constantFrom(-1, -1, -2, 1)),
  weighted(1, 'directGo', fc.constantFrom(-1, 1)),
  weighted(1, 'directPush', path),
  weighted(1, 'directReplace', path),
  weighted(3, 'release'),
  weighted(3, 'step'),
  weighted(2, 'reload'),
  weighted(1, 'reloadNode', fc.constantFrom('cached', 'account', 'slow')),
  weighted(2, 'save'),
  weighted(2, 'changeQuietly'),
  weighted(3, 'fail', fc.constantFrom(null, null, 503, 503, 404, 302)),
  weighted(1, 'preload', preloadedPath),
  weighted(1, 'addRoutes'),
  weighted(1, 'toggleBlocker'),
  weighted(2, 'proceed'),
  weighted(1, 'cancel'),
  weighted(2, 'login'),
  weighted(1, 'logout'),
  weighted(3, 'switchUser'),
  weighted(2, 'jump', fc.nat(30)),
  weighted(1, 'skip', fc.nat(30)),
  weighted(1, 'reset'),
  weighted(1, 'restart', fc.option(path)),
];

/** What other code can do only to a browser's history. With no path, a script edits the query. */
const scriptWrite = fc.record({
  kind: fc.constantFrom('push', 'replace'),
  path: fc.option(path, { freq: 2 }),
  q: fc.nat(2),
  state: fc.constantFrom(null, {}, 'ours'),
});
const hash = fc.constantFrom('#x', '#y');
const browserCommands = [
  weighted(8, 'scriptWrite', scriptWrite),
  weighted(3, 'anchor', hash),
  weighted(2, 'locationReplace', hash),
  // More of these, for undoing a move is what other code makes hard.
  weighted(3, 'toggleBlocker'),
  weighted(4, 'directGo', fc.constantFrom(-1, -1, -2, 1)),
];

const toSequences = (all) => fc.array(fc.oneof(...all), { maxLength: 24, size: 'max' });

/** Sequences of `[type, value]`, as JSON, so that they can be sent to a browser. */
export const sequences = toSequences(commands);
export const browserSequences = toSequences([...commands, ...browserCommands]);
