import { buildUrl, defineRoutes, listRoutes, matchUrl, param, route } from 'redux-named-routes';
import { errorOf, routes, silence } from '../support/app';

enum Help {
  faq = 'faq',
  topic = 'topics/:topic',
}

describe('a route', () => {
  test('knows its pattern, its own part of it and its name', () => {
    expect(routes.settings.billing).toMatchObject({
      absolutePath: '/settings/billing',
      pathName: 'billing',
      routeName: 'settings.billing',
    });
    expect(routes.users.show.pathName).toBe('/users/:id');
    expect(routes.repo.index.pathName).toBe('');
  });

  test('is its pattern in a string', () => {
    expect(`${routes.users.show}`).toBe('/users/:id');
    expect(routes.users + '').toBe('/users');
  });

  test('has its meta, unless a child takes that key', () => {
    const meta = { title: 'A' };
    const tree = defineRoutes({
      a: route('/a', { meta }),
      b: route('/b', { meta }, { meta: 'm' }),
    });
    expect(tree.a.meta).toEqual(meta);
    expect(tree.b.meta.absolutePath).toBe('/b/m');
  });

  test('names its preferred child', () => {
    expect(routes.settings.base).toBe(routes.settings.profile);
  });

  test('gives routes below it without changing the registry', () => {
    const help = routes.users.show.concatRoutes(Help);
    expect(help.topic.routeName).toBe('users.show.topic');
    expect(buildUrl(help.topic, { id: 1, topic: 'x' })).toBe('/users/1/topics/x');
    expect(matchUrl(help, '/users/1/faq').params).toEqual({ id: 1 });
    expect(matchUrl(routes, '/users/1/faq')).toBeNull();
  });
});

describe('the registry', () => {
  test('is frozen, and has the keys that it was given', () => {
    expect(Object.keys(routes.settings)).toEqual(['profile', 'billing']);
    expect([routes, routes.users, routes.users.show].every(Object.isFrozen)).toBe(true);
  });

  test('gives the same node on every read, and refuses another', () => {
    const tree = defineRoutes({ a: { b: '/b' } });
    expect(tree.a.b).toBe({ ...tree.a }.b);
    expect(Reflect.set(tree.a, 'b', tree.a)).toBe(false);
  });

  test('keeps what it was given, even for a route that is first read later', () => {
    const source = { a: { b: '/b' } };
    const tree = defineRoutes(source);
    source.a.b = '/c';
    expect(tree.a.b.absolutePath).toBe('/b');
  });

  test('refuses a twin’s URL in its very first build, and after a search of a subtree', () => {
    const define = () =>
      defineRoutes({ id: route('/a/:id', { params: { id: param.int() } }), by: { slug: '/a/:s' } });
    const searched = define();
    expect(matchUrl(searched.by, '/a/7').name).toBe('by.slug');
    for (const tree of [define(), searched]) {
      expect(errorOf(() => buildUrl(tree.by.slug, '7')).code).toBe('INVALID_PARAM');
      expect(buildUrl(tree.by.slug, 'x')).toBe('/a/x');
    }
  });

  test('is made of plain objects', () => {
    for (const node of [routes, routes.users, routes.users.show])
      expect(Object.getPrototypeOf(node)).toBe(Object.prototype);
  });

  test.each(['Пользователи', 'ΟΔΟΣ', '商品', 'Ünïcode', '𐐀𐐁'])('matches %s in any case', (word) => {
    const tree = defineRoutes({ word: `/${word}/:id`, other: '/:any/:id' });
    for (const text of [word, word.toLowerCase(), word.toUpperCase()]) {
      for (const written of [text, encodeURI(text), encodeURI(text).toLowerCase()])
        expect(matchUrl(tree, `/${written}/1`).name).toBe('word');
      expect(errorOf(() => buildUrl(tree.other, { any: text, id: 1 })).code).toBe('INVALID_PARAM');
    }
    expect(matchUrl(tree, encodeURI(`/${word}x/1`)).params.any).toBe(`${word}x`);
  });

  test('takes a string enum', () => {
    expect(defineRoutes(Help).topic.absolutePath).toBe('/topics/:topic');
  });

  test('mounts one subtree under two parents', () => {
    const comments = { list: 'comments', show: route('comments/:id', {}, { edit: 'edit' }) };
    const tree = defineRoutes({ a: route('/a', {}, comments), b: route('/b/', {}, comments) });
    expect(tree.a.show.edit.absolutePath).toBe('/a/comments/:id/edit');
    expect(matchUrl(tree, '/b/comments/1/edit').name).toBe('b.show.edit');
  });

  test('takes a tree that was defined earlier, schemas and all', () => {
    const tree = defineRoutes({ old: routes });
    expect(matchUrl(tree, '/users/1')).toMatchObject({ name: 'old.users.show', params: { id: 1 } });
  });

  test.each(['name', 'path', 'params', 'search', 'length', 'new', 'toString', '__proto__'])(
    'lets a child be called %s',
    (key) => {
      const tree = defineRoutes({ a: route('/a', {}, { [key]: 'x' }) });
      expect(tree.a[key].absolutePath).toBe('/a/x');
      expect(`${tree.a}`).toBe('/a');
      expect(matchUrl(tree, '/a/x').name).toBe(`a.${key}`);
    },
  );

  test('lets an index win its parent’s URL', () => {
    expect(matchUrl(routes, '/repo/x').name).toBe('repo.index');
  });

  test('is listed flat, in order, without groups', () => {
    expect(listRoutes(routes.users).map((each) => each.routeName)).toEqual([
      'users.index',
      'users.new',
      'users.show',
      'users.posts.show',
    ]);
    expect(listRoutes(routes.settings)[0]).toBe(routes.settings);
  });
});

describe('mistakes', () => {
  test.each([
    '/a/*/b',
    '/a*',
    '/*\n',
    '/a/*?',
    '/a/:id/:id',
    '/:id?/a/:id',
    '/:id.json/:id',
    '/a/*/',
    '/a//b',
    '/a/../b',
    '/a?x=1',
    '/a??',
    '/a#b',
    '/a/:__proto__',
    '/\ud800',
    'https://other.example/a',
    '/a?'.repeat(11),
  ])('the pattern %j is refused, by route name', (pattern) => {
    const error = errorOf(() => defineRoutes({ group: { bad: pattern } }));
    expect(error.code).toBe('INVALID_PATTERN');
    expect(error.message).toContain('group.bad');
  });

  test('ten optional segments are allowed', () => {
    const tree = defineRoutes({ a: [...'abcdefghij'].map((key) => `/${key}?`).join('') });
    expect(matchUrl(tree, '/b/j').name).toBe('a');
  });

  test.each([
    ['a reserved key', { a: { absolutePath: '/a' } }],
    ['a key with a dot', { 'a.b': '/a' }],
    ['a number', { a: 0 }],
    ['a missing value', { a: undefined }],
    ['an array', { a: ['/a'] }],
    ['a base that is no child', { a: route('/a', { base: 'c' }, { b: 'b' }) }],
    ['an absolute child outside its parent', { a: route('/a', {}, { b: '/ab' }) }],
    ['no tree', undefined],
  ])('%s is refused', (_, tree) => {
    expect(errorOf(() => defineRoutes(tree)).code).toBe('INVALID_PATTERN');
  });

  test('route() without a pattern is refused', () => {
    expect(errorOf(() => route(undefined)).code).toBe('INVALID_PATTERN');
  });

  test('twins get a warning, and the first wins', () => {
    const warn = silence('warn');
    const tree = defineRoutes({ a: '/u/:id', b: '/U/:name' });
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/"a".*"b".*"a" wins/)]]);
    expect(matchUrl(tree, '/u/1').name).toBe('a');
  });

  test('an index, a splat and routes that a schema tells apart are no twins', () => {
    const warn = silence('warn');
    defineRoutes({
      a: route('/a', {}, { index: '' }),
      id: route('/:id', { params: { id: param.int() } }),
      slug: '/:slug',
      rest: '/*',
    });
    expect(warn).not.toHaveBeenCalled();
  });

  test('a schema for a param that the pattern lacks gets a warning', () => {
    const warn = silence('warn');
    defineRoutes({ a: route('/:id', { params: { di: param.int() } }) });
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('"di"'));
  });
});
