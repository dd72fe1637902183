import fc from 'fast-check';
import {
  buildUrl,
  defineRoutes,
  matchUrl,
  param,
  pushPath,
  route,
  translateRoutes,
} from 'redux-named-routes';
import { createApp, errorOf, silence } from '../support/app';

const routes = defineRoutes({
  site: route(
    '/:lang',
    {},
    {
      users: { index: 'users', new: 'users/new', show: 'users/:name', edit: 'users/:name/edit?' },
      files: 'files/*',
      report: 'reports/:year.csv',
      page: ':slug',
    },
  ),
  health: '/api/users/health',
});
const words = {
  de: { users: 'benutzer', new: 'neu', edit: 'ändern', files: 'dateien' },
  ru: { users: 'пользователи', new: 'новый' },
  ja: { users: 'ユーザー' },
  ar: { users: 'المستخدمون' },
};
const { toAddress, fromAddress } = translateRoutes(routes, words);

describe('a path and its address', () => {
  test.each([
    ['/de/users/7', '/de/benutzer/7'],
    ['/de/users/', '/de/benutzer/'],
    ['/de/users/new?users=new#users', '/de/benutzer/neu?users=new#users'],
    ['/de/users/7/edit', '/de/benutzer/7/ändern'],
    ['/ru/users/new', '/ru/пользователи/новый'],
    ['/ja/users/new', '/ja/ユーザー/new'],
    ['/ar/users', '/ar/المستخدمون'],
    // Never a param's value
    ['/de/users/users', '/de/benutzer/users'],
    ['/de/users/benutzer', '/de/benutzer/benutzer'],
    ['/de/files/users/new', '/de/dateien/users/new'],
    ['/de/edit', '/de/edit'],
    // Nothing to translate
    ['/en/users/7', '/en/users/7'],
    ['/en/benutzer/7', '/en/benutzer/7'],
    ['/constructor/users', '/constructor/users'],
    ['/api/users/health', '/api/users/health'],
    ['/de/no/such/users', '/de/no/such/users'],
    ['/en/=sum', '/en/=sum'],
    ['/', '/'],
    // The translation would be another page's address
    ['/de/users/neu', '/de/users/neu'],
    ['/de/benutzer', '/de/=benutzer'],
    ['/de/=benutzer', '/de/==benutzer'],
  ])('%s is at %s', (path, address) => {
    expect(toAddress(path)).toBe(encodeURI(address));
    expect(fromAddress(encodeURI(address))).toBe(path);
  });

  test.each([
    ['untranslated', '/de/users/7', '/de/users/7'],
    ['half translated', '/de/benutzer/new', '/de/users/new'],
    ['in capitals', encodeURI('/ru/ПОЛЬЗОВАТЕЛИ/7'), '/ru/users/7'],
    ['unencoded', '/ru/пользователи/7', '/ru/users/7'],
    ['with a broken escape', '/de/benutzer/%E0%A4%A', '/de/users/%E0%A4%A'],
  ])('an address opens %s', (_, address, path) => {
    expect(fromAddress(address)).toBe(path);
  });

  test('the param can have another name and place', () => {
    const shop = defineRoutes({ cart: '/shop/:locale/cart' });
    const rewrite = translateRoutes(
      shop,
      { 'de-CH': { shop: 'laden', cart: 'korb' } },
      { param: 'locale' },
    );
    expect(rewrite.toAddress('/shop/de-CH/cart')).toBe('/laden/de-CH/korb');
    expect(rewrite.fromAddress('/laden/de-CH/korb')).toBe('/shop/de-CH/cart');
  });

  test('a path that leaves the param out is in its default language, or in none', () => {
    const translateWith = (lang) =>
      translateRoutes(defineRoutes({ about: route('/:lang?/about', { params: { lang } }) }), {
        de: { about: 'info' },
      });
    const german = translateWith(param.oneOf(['de', 'en'], 'de'));
    expect(['/about', '/en/about'].map(german.toAddress)).toEqual(['/info', '/en/about']);
    expect(german.fromAddress('/info')).toBe('/about');
    const plain = translateWith(param.oneOf(['de', 'en']));
    expect(['/about', '/de/about'].map(plain.toAddress)).toEqual(['/about', '/de/info']);
    expect(plain.fromAddress('/info')).toBe('/info');
  });

  test('a word wins over the untranslated segment that is spelt like it', () => {
    const shop = defineRoutes({ gift: '/:lang/gift', poison: '/:lang/poison' });
    const rewrite = translateRoutes(shop, { de: { gift: 'geschenk', poison: 'gift' } });
    expect(rewrite.fromAddress('/de/gift')).toBe('/de/poison');
    expect(rewrite.fromAddress('/de/geschenk')).toBe('/de/gift');
  });
});

describe('fromAddress(toAddress(path)) is path', () => {
  const settings = { seed: 20261220, numRuns: 1500 };
  const known = Object.values(words).flatMap((each) => Object.entries(each).flat());
  const value = fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(...known, 'NEU', '=neu', 'de', 'benutzer/neu') },
    fc.string({ unit: 'grapheme', minLength: 1 }),
  );

  test('for any params, and a browser leaves the address as it is', () => {
    const { users, files, report, page } = routes.site;
    const targets = fc.constantFrom(
      [users.show, 'name'],
      [users.edit, 'name'],
      [files, '*'],
      [report, 'year'],
      [page, 'slug'],
    );
    const lang = fc.constantFrom(...Object.keys(words), 'en');
    const seen = { translated: 0, marked: 0 };
    const property = fc.property(targets, lang, value, value, ([to, key], lang, text, q) => {
      let path;
      try {
        path = buildUrl(to, { lang, [key]: text }, { query: { q } });
      } catch (error) {
        return expect(error.code).toBe('INVALID_PARAM');
      }
      const address = toAddress(path);
      const { pathname, search } = new URL(address, 'https://app.example');
      expect(pathname + search).toBe(address);
      expect(fromAddress(address)).toBe(path);
      expect(matchUrl(routes, path).params[key]).toBe(text);
      if (address !== path) seen[address.includes('/=') ? 'marked' : 'translated']++;
    });
    fc.assert(property, settings);
    expect(seen.translated).toBeGreaterThan(200);
    expect(seen.marked).toBeGreaterThan(5);
  });

  test('for any routes, any dictionary that is accepted and any hand-edited path', () => {
    silence('warn');
    const pattern = fc
      .tuple(
        fc.constantFrom('/:lang', '/:lang', '/:lang?', '/de', ''),
        fc.array(fc.constantFrom('a', 'b', 'c', 'a?', ':', ':?', ':.b'), { maxLength: 3 }),
        fc.constantFrom('', '', '/*', '/'),
      )
      .map(
        ([start, segments, end]) =>
          start + segments.map((text, i) => `/${text.replace(':', `:p${i}`)}`).join('') + end,
      );
    const language = fc.dictionary(fc.constantFrom(...'abc'), fc.constantFrom(...'abxяя', '=x'));
    // prettier-ignore
    const piece = fc.constantFrom(...'aabbcxA=%', 'de', '%D1%8F', 'я', '=x', '==x', 'x.b', '', '\ud800', '?a', '#a');
    const path = fc
      .tuple(fc.constantFrom('/de/', '/de/', '/fr/', '/', ''), fc.array(piece, { maxLength: 3 }))
      .map(([start, pieces]) => start + pieces.join('/'));
    let changed = 0;
    const property = fc.property(
      fc.array(pattern, { maxLength: 5 }),
      fc.record({ de: language, fr: language }),
      fc.array(path, { minLength: 20, maxLength: 20 }),
      (patterns, dictionary, paths) => {
        const table = defineRoutes({ ...patterns, home: '/:lang' });
        let rewrite;
        try {
          rewrite = translateRoutes(table, dictionary);
        } catch (error) {
          return expect(error.message).toMatch(/would share/);
        }
        const addresses = paths.map(rewrite.toAddress);
        expect(addresses.map(rewrite.fromAddress)).toEqual(paths);
        changed += addresses.filter((address, i) => address !== paths[i]).length;
      },
    );
    fc.assert(property, settings);
    expect(changed).toBeGreaterThan(settings.numRuns / 2);
  });
});

describe('mistakes', () => {
  const refusal = (tree, dictionary, options?) => {
    const error = errorOf(() => translateRoutes(defineRoutes(tree), dictionary, options));
    expect(error.code).toBe('INVALID_PATTERN');
    return error.message;
  };

  test.each([
    ['one word for both', '/:lang/users/:id', '/:lang/people/:name', { people: 'Leute' }],
    ['a word that another route has', '/:lang/users', '/:lang/leute', {}],
    ['an optional segment', '/:lang/users', '/:lang/leute/:page?', {}],
    ['a route that spells the language out', '/:lang/users', '/de/leute', {}],
  ])('routes that collide through %s are refused', (_, a, b, more) => {
    expect(refusal({ a, b }, { de: { users: 'leute', ...more } })).toMatch(
      /different "de" paths for route "a" and route "b"/,
    );
  });

  test('routes that shared their paths before, or differ elsewhere, may share a word', () => {
    const tree = defineRoutes({
      users: route('/:lang/users', {}, { index: '' }),
      people: '/:lang/people/:id',
    });
    const rewrite = translateRoutes(tree, { de: { users: 'leute', people: 'leute' } });
    expect(['/de/leute', '/de/leute/7'].map(rewrite.fromAddress)).toEqual([
      '/de/users',
      '/de/people/7',
    ]);
  });

  test.each(['', '.', '..', 'a/b', 'a?', 'a#b', '*', ':id', '\ud800', 7, undefined])(
    'the word %j is refused',
    (users) => {
      expect(refusal({ a: '/:lang/users' }, { de: { users } })).toContain('"de" word for "users"');
    },
  );

  test.each([
    [undefined, /words by language/],
    [new Map(), /words by language/],
    [{ users: 'benutzer' }, /under the language/],
    [{ de: { '/users': 'benutzer' } }, /with no slash/],
    [{ de: { users: 'benutzer', Users: 'leute' } }, /one spelling/],
  ])('the dictionary %j is refused', (dictionary, message) => {
    expect(refusal({ a: '/:lang/users' }, dictionary)).toMatch(message);
  });

  test('routes without the param are refused', () => {
    expect(refusal({ a: '/:locale/users' }, { de: {} })).toContain("{ param: 'locale' }");
  });

  test('a word or a language that can never show gets a warning', () => {
    const warn = silence('warn');
    const lang = param.oneOf(['en', 'de']);
    const tree = defineRoutes({ a: route('/:lang/users', { params: { lang } }) });
    translateRoutes(tree, { de: { users: 'benutzer', user: 'nutzer' }, fr: {} });
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining('"de" word for "user"')],
      [expect.stringContaining('words for "fr"')],
    ]);
  });
});

test('through a store, a reload opens the page that was showing', () => {
  const rewrite = translateRoutes(routes, words);
  const app = createApp({ routes, rewrite, at: '/de/benutzer/7' });
  expect(app.state()).toMatchObject({ name: 'site.users.show', path: '/de/users/7' });

  for (const [to, params, address] of [
    [routes.site.users.new, { lang: 'ru' }, '/ru/пользователи/новый'],
    [routes.site.users.show, { lang: 'de', name: 'neu' }, '/de/users/neu'],
    [routes.site.page, { lang: 'de', slug: 'benutzer' }, '/de/=benutzer'],
  ]) {
    app.dispatch(pushPath(to, params));
    expect(app.address()).toBe(encodeURI(address));
    expect(app.routing.createHref(app.state().path)).toBe(app.address());
    const reloaded = createApp({ routes, rewrite, at: app.address() });
    expect(reloaded.state()).toMatchObject({ name: to.routeName, params });
  }
});
