import { runRule } from '../support/runRule.js';

const define = (tree: string) => `defineRoutes({ ${tree} });`;

function expects(code: string, ...keys: string[]) {
  const errors = keys.map((key) => ({
    message: new RegExp(`^Expected the key \`${key.replaceAll('.', '\\.')}\` `),
  }));
  return { code, errors };
}

runRule(
  'routes-match-object-path',
  {
    valid: [
      define(`
        home: '/',
        login: '/login',
        users: {
          index: route('/users', { query: { page: param.int(1), tag: param.list() } }),
          new: '/users/new',
          show: route('/users/:id', { params: { id: param.int() } }),
          posts: { show: '/users/:id/posts/:postId' },
        },
        settings: route('/settings', { base: 'profile' }, { profile: 'profile', billing: '/settings/billing' }),
      `),
      // Spelling
      define(`meetingLinks: '/meeting-links'`),
      define(`meetingLinks: '/meeting_links/'`),
      define(`meetingLinks: '/meetingLinks'`),
      define(`sitemapXml: '/sitemap.xml', wellKnown: '/.well-known', 404: '/404', 'café': '/café'`),
      define(`admin: { meetingLinks: { design: '/admin/meeting-links/:id/design' } }`),
      define(`notes: { edit: '/notes/:id/edit?' }, reports: '/reports/:year.csv'`),
      define(`projects: { issues: '/projects/:id/-/issues' }`),
      define(`knowledge: { start: '/knowledge/base' }`),
      // Keys that add no segment, and free names
      define(`bookings: { time: '/bookings/:bookingId/:view/time' }`),
      define(`users: { show: route('/users/:id', {}, { index: '', edit: 'edit' }) }`),
      define(`tv: { show: '/tv/show' }, index: '/index'`),
      define(`dashboard: '/', errors: { notFound: '*' }, missing: '/*'`),
      define(`docs: { anything: '/docs/*' }, files: '/files/*'`),
      define(`calendar: { show: '/:slug', troubleshoot: '/:slug/troubleshoot' }`),
      define(`bookings: { views: { show: '/bookings/:bookingId/:view' } }`),
      define(`shop: '/:lang?/shop', profile: '/:username'`),
      define(`repo: route('/:org/:repo', {}, { issues: 'issues' })`),
      // Relative patterns
      define(`about: 'about', help: { faq: 'help/faq' }`),
      define(`admin: route('/admin', {}, { users: { index: 'users', new: 'users/new' } })`),
      `const comments = { index: 'comments', show: 'comments/:commentId' };
       ${define(`posts: route('/posts/:id', {}, { comments }), photos: route('/photos', {}, { comments })`)}`,
      `const routes = { profile: 'profile', billing: '/settings/billing' };
       ${define(`settings: route('/settings', {}, routes)`)}`,
      `const admin = defineRoutes({ index: '/admin', users: '/admin/users' }); ${define('admin')}`,
      `routes.settings.concatRoutes({ security: 'security', plan: '/settings/plan' });`,
      `parent.concatRoutes({ plan: '/settings/plan' });`,
      `routing.addRoutes({ reports: { show: '/reports/:id' } });`,
      // Nothing to read
      define('...imported, [key]: "/x", a: PATH, b: `/x/${y}`, c: route(PATH, {}, { d: "e" })'),
      define(`a: '/b', a: '/a'`),
      `const a = { b }, b = { a }, c = c, d = { ...d }; ${define('a, c, d')}`,
      `defineRoutes(); ${define('a: route()')}`,
      // Not a registry
      `const paths = { wrong: '/right' };`,
      `const routes = [{ path: '/right' }];`,
      `const routes = { title: 'Hello', docs: 'https://example.com/a', cdn: '//example.com/a' };`,
      `import { defineRoutes } from 'another-router'; ${define(`wrong: '/right'`)}`,
      `import { listRoutes as defineRoutes } from 'redux-named-routes'; ${define(`wrong: '/right'`)}`,
      `function setUp(defineRoutes) { ${define(`wrong: '/right'`)} }`,
      define(`login: route('/login', { meta: { next: '/home' }, redirectTo: '/sign-in' })`),
    ],
    invalid: [
      {
        code: define(`meetingLinks: '/meeting-urls'`),
        errors: [
          {
            message:
              "Expected the key `meetingUrls` for '/meeting-urls', but found `meetingLinks`. " +
              'The static segments of a path, camel-cased, spell its keys.',
            column: 16,
            endColumn: 28,
          },
        ],
      },
      {
        code: define(`meetingLinks: { id: { design: '/meeting-links/:id/design' } }`),
        errors: [
          {
            messageId: 'dynamicKey',
            data: {
              expected: 'meetingLinks.design',
              actual: 'meetingLinks.id.design',
              pattern: '/meeting-links/:id/design',
              key: 'id',
            },
          },
        ],
      },
      expects(define(`meetingLinks: '/meetinglinks'`), 'meetinglinks'),
      expects(define(`meetinglinks: '/meeting-links'`), 'meetingLinks'),
      expects(define(`'meeting-links': '/meeting-links'`), 'meetingLinks'),
      expects(define(`newUser: '/users/new'`), 'users.new'),
      expects(define(`new: { users: '/users/new' }`), 'users.new'),
      expects(define(`auth: { login: '/login' }`), 'login'),
      expects(
        define(`users: { list: '/users', detail: '/users/:id' }`),
        'users.index',
        'users.show',
      ),
      expects(define(`user: { show: '/users/:id' }`), 'users.show'),
      expects(define(`users: { show: '/users/:id/edit' }`), 'users.edit.show'),
      expects(define(`calendar: { help: '/:slug/troubleshoot' }`), 'calendar.troubleshoot'),
      expects(define(`a: { b: { help: '/:slug/help' } }`), 'a.help'),
      expects(define(`booking: { views: { show: '/bookings/:id/:view' } }`), 'bookings.views.show'),
      expects(define(`bookings: { views: { time: '/bookings/:id/:view/time' } }`), 'bookings.time'),
      expects(define(`docs: { rest: '/help/*' }`), 'help.rest'),
      expects(define(`kb: '/knowledge/base'`), 'knowledge.basePage'),
      expects(define('signIn: `/login`'), 'login'),
      expects(define(`signIn: route('/login')`), 'login'),
      expects(define(`settings: route('/settings', {}, { me: 'profile' })`), 'settings.profile'),
      expects(define(`settings: { profile: 'profile' }`), 'profile'),
      expects(`const LOGIN = '/login'; ${define('signIn: LOGIN')}`, 'login'),
      expects(`const shared = { signIn: '/login' }; ${define('...shared')}`, 'login'),
      expects(
        `const tree = { talk: 'comments' };
         ${define(`posts: route('/posts', {}, tree), photos: route('/photos', {}, tree)`)}`,
        'posts.comments',
        'photos.comments',
      ),
      expects(
        `const admin = defineRoutes({ people: '/admin/users' }); ${define('admin')}`,
        'admin.users',
      ),
      expects(`export const routes = { signIn: '/login' };`, 'login'),
      expects(`const routes = Object.freeze({ signIn: '/login' });`, 'login'),
      expects(`const routes = { signIn: '/login' }; defineRoutes(routes);`, 'login'),
      expects(`routing.addRoutes({ stats: '/reports' });`, 'reports'),
      expects(`parent.concatRoutes({ safety: 'security' });`, 'security'),
      expects(`routes.settings.concatRoutes({ tier: '/settings/plan' });`, 'settings.plan'),
      // Renamed imports
      expects(
        `import { defineRoutes as define, route as r } from 'redux-named-routes';
         define({ settings: r('/settings', {}, { me: 'profile' }) });`,
        'settings.profile',
      ),
      expects(
        `import * as named from 'redux-named-routes';
         named.defineRoutes({ signIn: named.route('/login') });`,
        'login',
      ),
      expects(
        `const { defineRoutes: define } = require('redux-named-routes'); define({ signIn: '/login' });`,
        'login',
      ),
      expects(`import { defineRoutes } from './lib'; ${define(`signIn: '/login'`)}`, 'login'),
    ],
  },
  {
    valid: [
      `enum Paths { Home = '/', MeetingLinks = '/meeting-links', UsersShow = '/users/:id' } defineRoutes(Paths);`,
      `enum Paths { USERS_EDIT = '/users/:id/edit', DOCS_NOT_FOUND = '/docs/*' } defineRoutes(Paths);`,
      `enum Tabs { Profile = 'profile' } ${define(`settings: route('/settings', {}, Tabs)`)}`,
      `enum Paths { Wrong = '/right' }`,
    ],
    invalid: [
      expects(`const routes = { signIn: '/login' } as const satisfies object;`, 'login'),
      expects(`enum Paths { SignIn = '/login' } defineRoutes(Paths);`, 'Login'),
      expects(`enum Paths { EDIT_USER = '/users/:id/edit' } defineRoutes(Paths);`, 'USERS_EDIT'),
      expects(`enum Paths { Login = '/login' } ${define('signIn: Paths.Login')}`, 'login'),
      expects(
        `enum Tabs { me = 'profile' } ${define(`settings: route('/settings', {}, Tabs)`)}`,
        'settings.profile',
      ),
    ],
  },
);
