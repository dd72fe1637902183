import { compileFunction } from 'node:vm';
import { defineRoutes, matchUrl, param, route } from 'redux-named-routes';
import { errorOf, silence } from '../support/app';

/** Defines the route that a message tells its reader to write. */
function followAdvice(message) {
  const [, code] = /Write (route\(.* \} \}\)|'[^']*')\./.exec(message);
  return defineRoutes({ a: compileFunction(`return ${code}`, ['route', 'param'])(route, param) });
}

// prettier-ignore
test.each([
  ['/u/:id(\\d+)', '/u/12', { id: '12' }, '/u/1x'],
  ['/u/:id(\\d+)?', '/u', {}, '/u/x'],
  ['/u/:id([^/]+)/edit', '/u/x/edit', { id: 'x' }, '/u/x/y/edit'],
  ['/:kind(cats|dogs)/list', '/dogs/list', { kind: 'dogs' }, '/fish/list'],
  ['/(cats|dogs)/:id(\\d{2})', '/cats/12', { part1: 'cats', id: '12' }, '/cats/1'],
  ['/f/:path+', '/f/a/b', { '*': 'a/b' }, '/f'],
  ['/f/:path(.+)', '/f/a/b', { '*': 'a/b' }, '/f'],
  ['/n/:ids(\\d+)+', '/n/1/23', { '*': '1/23' }, '/n/1/x'],
  ['/n/:kinds(a|b)+', '/n/a/b', { '*': 'a/b' }, '/n'],
  ['/u/:id/(edit)?', '/u/1/edit', { id: '1', part1: 'edit' }, '/u/1/x'],
  ['/:page(help|help/faq)', '/help/faq', { '*': 'help/faq' }, '/help/x'],
  ['/diff/:from...:to', '/diff/a...b', { fromTo: 'a...b' }, '/diff/a-b-c'],
  ['/seat/:row(\\d+)-:place(a|b)', '/seat/1-b', { rowPlace: '1-b' }, '/seat/1-c'],
  ['/r/:year(\\d+).csv', '/r/1.csv', { year: '1.csv' }, '/r/x.csv'],
  ['/@:handle', '/@ada', { handle: '@ada' }, '/ada'],
  ['/users(/:id(/:tab))', '/users/1', { id: '1' }, '/users/1/a/b'],
])('%s gets a warning, whose rewrite matches %s', (pattern, url, params, other) => {
  const warn = silence('warn');
  defineRoutes({ old: pattern });
  expect(warn.mock.calls).toEqual([[expect.stringContaining(`Route "old" (${pattern})`)]]);

  const routes = followAdvice(warn.mock.calls[0][0]);
  expect(matchUrl(routes, url).params).toEqual(params);
  expect(matchUrl(routes, other)).toBeNull();
  expect(warn).toHaveBeenCalledTimes(1);
});

test.each(['/f/:path*', '/f/:path(.*)', '/f/(.*)'])('%s is refused with its rewrite', (pattern) => {
  const { message } = errorOf(() => defineRoutes({ old: pattern }));
  expect(matchUrl(followAdvice(message), '/f/a/b').params).toEqual({ '*': 'a/b' });
});

test('an expression that may repeat or be absent keeps both in its rewrite', () => {
  const routes = followAdvice(errorOf(() => defineRoutes({ old: '/n/:ids(\\d+)*' })).message);
  const matches = ['/n', '/n/1/23', '/n/x'].map((url) => !!matchUrl(routes, url));
  expect(matches).toEqual([true, true, false]);
});

test('the warning says what else changes', () => {
  const warn = silence('warn');
  defineRoutes({ last: '/f/:path+', middle: '/g/:path+/edit', handle: '/@:handle' });
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringContaining('"path" is then called "*"'),
    expect.stringContaining(':path now takes one'),
    expect.stringContaining('"handle" then holds the whole segment'),
  ]);
});

test.each([
  ['/@:handle', '/@ada', { handle: 'ada' }],
  ['/:from...:to', '/a...b', { from: 'a', to: 'b' }],
  ['/:row(\\d+)-:place(a|b)', '/1-b', { row: '1', place: 'b' }],
])('the warning on %s offers a template that reads its parts', (pattern, url, parts) => {
  const warn = silence('warn');
  defineRoutes({ old: pattern });
  const [code] = /param\.template\(.*\)/.exec(warn.mock.calls[0][0]);
  const x = compileFunction(`return ${code}`, ['param'])(param);
  expect(matchUrl(defineRoutes({ a: route('/:x', { params: { x } }) }), url).params.x).toEqual(
    parts,
  );
});

test('a parent gets one warning for all its children, and routes added later get theirs', () => {
  const warn = silence('warn');
  const routes = defineRoutes({ user: route('/u/:id(\\d+)', {}, { edit: 'edit' }), docs: '/docs' });
  routes.docs.concatRoutes({ page: ':path+' });
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringContaining('Route "user" '),
    expect.stringContaining('Route "docs.page" '),
  ]);
});

test('text that only looks like old syntax gets none', () => {
  const warn = silence('warn');
  const texts = ['/:id.json', '/wiki/Special:Search', '/at/12:30', '/c++', '/(draft)', '/a_(b)'];
  defineRoutes({ ...texts, me: '/@me', optional: '/:lang?/edit?/*' });
  expect(warn).not.toHaveBeenCalled();
});

test('production gets none', () => {
  const warn = silence('warn');
  jest.replaceProperty(process, 'env', { ...process.env, NODE_ENV: 'production' });
  defineRoutes({ old: '/u/:id(\\d+)' });
  expect(warn).not.toHaveBeenCalled();
});
