import { defineRoutes, navigate, param, route } from 'redux-named-routes';
import { createApp } from '../../support/app';

const lang = param.oneOf(['en', 'de'], 'en');
const id = param.codec({ parse: (text) => parseInt(text, 36), stringify: (it) => it.toString(36) });
const routes = defineRoutes({
  site: route(
    '/:lang?',
    { params: { lang } },
    {
      new: 'new',
      old: route('old', { redirectTo: 'new' }),
      byPattern: route('by-pattern', { redirectTo: '/:lang?/new' }),
      toGerman: route('to-german', { redirectTo: 'german' }),
      toPrint: route('to-print', { redirectTo: 'print' }),
      settings: route('settings', { base: 'profile' }, { profile: 'profile' }),
      issues: route('issues', {}, { peek: ':number' }),
    },
  ),
  german: route('/:lang?/german', { params: { lang: param.oneOf(['en', 'de'], 'de') } }),
  print: '/print/:lang',
  shop: route('/shop/:size?/:colour?', { params: { size: param.string('m') } }),
  store: route('/store/:colour/:size?', {
    params: { size: param.string('m') },
    redirectTo: 'shop',
  }),
  record: route('/records/:id', { params: { id } }),
  short: route('/r/:id', { params: { id }, redirectTo: '/records/:id' }),
});

describe("an optional param's default", () => {
  test.each([
    ['/old?a=1#top', '/new?a=1#top'],
    ['/by-pattern', '/new'],
    ['/settings', '/settings/profile'],
    ['/en/old', '/en/new'],
    ['/de/old', '/de/new'],
  ])('is in a redirect only if the URL spelt it: %s', (at, path) => {
    expect(createApp({ routes, at }).address()).toBe(path);
  });

  test.each([
    ['has another default', '/to-german', '/en/german'],
    ['requires the param', '/to-print', '/print/en'],
    ['has another optional param after it', '/store/red', '/shop/m/red'],
  ])('is written where the target %s', (_, at, path) => {
    expect(createApp({ routes, at }).address()).toBe(path);
  });

  test.each(['', '/en', '/de'])('stays as it was on the way up from %s/issues/7', async (start) => {
    const app = createApp({ routes, at: `${start}/issues/7` });
    expect((await app.dispatch(navigate('..'))).path).toBe(`${start}/issues`);
  });
});

test("a redirect to a pattern keeps a codec's spelling", () => {
  const { path, params } = createApp({ routes, at: '/r/z' }).state();
  expect([path, params]).toEqual(['/records/z', { id: 35 }]);
});
