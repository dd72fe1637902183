import { runRule } from '../support/runRule.js';

const reports = (code: string) => ({ code, errors: [{ messageId: 'interpolated' }] });

runRule(
  'no-interpolated-routes',
  {
    valid: [
      "defineRoutes({ users: { show: '/users/:id' }, login: `/login` });",
      "defineRoutes({ users: route('/users', { meta: { title: `${brand} users` } }) });",
      "defineRoutes({ users: route('/users', { query: { page: param.int(first + 1) } }) });",
      'defineRoutes({ users: USERS, ...others });',
      'const paths = { users: `${base}/users` };',
      'const routes = [`${base}/users`];',
      'const routes = { title: `Hello ${name}`, count: a + b, docs: `https://${host}/docs` };',
      "import { defineRoutes } from 'another-router'; defineRoutes({ users: `${base}/users` });",
      "import { route } from '@react-router/dev/routes'; route(`${base}/users`, './users.tsx');",
      'page.route(`${base}/users`);',
    ],
    invalid: [
      {
        code: 'defineRoutes({ users: `${base}/users` });',
        errors: [{ messageId: 'interpolated', column: 23, endColumn: 38 }],
      },
      reports("defineRoutes({ admin: { users: base + '/users' + '/all' } });"),
      reports("defineRoutes({ users: '/admin' + '/users' });"),
      reports("defineRoutes({ users: base.concat('/users') });"),
      reports("defineRoutes({ users: [base, 'users'].join('/') });"),
      reports("defineRoutes({ users: isAdmin ? `${base}/users` : '/users' });"),
      reports('defineRoutes({ [key]: `${base}/users` });'),
      reports('defineRoutes({ users: route(`${base}/users`) });'),
      reports("defineRoutes({ users: route('/users', {}, { show: `:${key}` }) });"),
      reports("defineRoutes({ people: route('/people', { redirectTo: `${base}/users` }) });"),
      reports('const users = `${base}/users`; defineRoutes({ users });'),
      reports(
        "const tree = { tab: `${tab}` }; defineRoutes({ a: route('/a', {}, tree), b: route('/b', {}, tree) });",
      ),
      reports('export const routes = { users: `${base}/users` };'),
      reports('export const routes = { users: { show: (id) => `/users/${id}` } };'),
      reports('routing.addRoutes({ users: `${base}/users` });'),
      reports('routes.admin.concatRoutes({ users: `${prefix}-users` });'),
      reports(
        "import { route } from 'redux-named-routes'; export const users = route(`${base}/users`);",
      ),
      reports(
        "import { defineRoutes as define, route as r } from 'redux-named-routes'; define({ a: r(`${base}/a`) });",
      ),
      reports(
        "const named = require('redux-named-routes'); named.defineRoutes({ a: `${base}/a` });",
      ),
    ],
  },
  {
    valid: ["enum Paths { Users = '/users' } defineRoutes(Paths);"],
    invalid: [
      reports('enum Paths { Users = `${base}/users` } defineRoutes(Paths);'),
      reports('defineRoutes({ users: `${base}/users` as const });'),
    ],
  },
);
