import fc from 'fast-check';

const path = fc.constantFrom(
  ...['/a', '/b', '/login', '/nowhere', '/moved', '/bounce'],
  ...['/slow', '/failing', '/private', '/denied', '/denied-slowly', '/throwing'],
  ...['/account', '/admin', '/late', '/enter-slow', '/enter-moved'],
  ...['/loader-returns', '/loader-dispatches'],
);
const loadedPath = fc.constantFrom('/slow', '/account', '/late');
const preloadedPath = fc.oneof(
  loadedPath,
  fc.constantFrom('/loader-returns', '/loader-dispatches', '/admin'),
);
const weighted = (weight, type, value = fc.constant(null)) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(type), value),
});

/** Sequences of `[type, value]`, as JSON, so that they can be sent to a browser. */
export const sequences = fc.array(
  fc.oneof(
    weighted(6, 'push', path),
    weighted(3, 'push', loadedPath),
    weighted(2, 'replace', path),
    weighted(2, 'updateQuery', fc.record({ q: fc.nat(2), replace: fc.boolean() })),
    weighted(4, 'go', fc.constantFrom(-1, -1, -2, 1)),
    weighted(1, 'directGo', fc.constantFrom(-1, 1)),
    weighted(1, 'directPush', path),
    weighted(1, 'directReplace', path),
    weighted(3, 'release'),
    weighted(3, 'step'),
    weighted(2, 'reload'),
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
  ),
  { maxLength: 24, size: 'max' },
);
