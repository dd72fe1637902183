import { createProject } from '../support/createProject.js';
import { runRule } from '../support/runRule.js';

const project = createProject({
  'paths.js':
    "export const paths = defineRoutes({ login: '/login' }), titles = { login: 'Log in' };",
});
const configured = {
  filename: project.path('page.js'),
  settings: { 'redux-named-routes': { registry: project.path('paths.js') } },
};

const imported = (code: string) => `import { routes } from './routes'; ${code}`;

function destructures(code: string, source: string) {
  return { code, errors: [{ messageId: 'destructured', data: { source } }] };
}

runRule(
  'no-destructured-routes',
  {
    valid: [
      imported('pushPath(routes.users.show, 1);'),
      imported('const target = routes.users.show; pushPath(target, 1);'),
      imported(
        'const target = routes.users.show; use(target.absolutePath, target.meta, target.toString());',
      ),
      imported('const { absolutePath, routeName: name, meta } = routes.users.show;'),
      imported('const pattern = routes.users.show.absolutePath; pattern.length;'),
      imported('const all = routes; all.users.show;'),
      imported('const tab = routes.settings[name];'),
      imported('const { id } = useParams(routes.users.show);'),
      imported('function draw(routes) { const { length } = routes; }'),
      "import { routes as pages } from './routes'; const { routes } = props;",
      "import { stops as lines } from './bus'; const { north } = lines;",
      'const routes = findRoutes(); const { fastest } = routes;',
      'const routes = []; const { length } = routes;',
      'const { fastest } = trip.routes;',
      'const a = b, b = a; const { c } = a;',
      { ...configured, code: "import { titles } from './paths.js'; const { login } = titles;" },
    ],
    invalid: [
      destructures(imported('const { users } = routes;'), 'routes'),
      destructures(imported('const { show, index } = routes.users;'), 'routes.users'),
      destructures(imported('const { users: { show } } = routes;'), 'routes'),
      destructures(imported('const { ...rest } = routes.users;'), 'routes.users'),
      destructures(imported('let show; ({ show } = routes.users);'), 'routes.users'),
      destructures(imported('function draw({ show } = routes.users) {}'), 'routes.users'),
      destructures(imported('const all = routes; const { users } = all;'), 'all'),
      destructures(imported('const users = routes.users; const { show } = users;'), 'routes.users'),
      destructures("import { routes as r } from './routes'; const { show } = r.users;", 'r.users'),
      destructures("import * as app from './routes'; const { users } = app.routes;", 'app.routes'),
      destructures("import routes from './routes'; const { users } = routes;", 'routes'),
      destructures("const { routes: r } = require('./routes'); const { users } = r;", 'r'),
      destructures("const routes = { login: '/login' }; const { login } = routes;", 'routes'),
      destructures("const paths = defineRoutes({ a: '/a' }); const { a } = paths;", 'paths'),
      destructures("export const { login } = defineRoutes({ login: '/login' });", 'routes'),
      {
        ...configured,
        ...destructures("import { paths } from './paths.js'; const { login } = paths;", 'paths'),
      },
      {
        code: imported('const people = routes.users; pushPath(people.show, 1);'),
        errors: [
          {
            message:
              '`people.show` is hidden from a search for its key. ' +
              'Write `routes.users.show` in place of the alias.',
          },
        ],
      },
    ],
  },
  {
    valid: [imported('type Users = typeof routes.users;')],
    invalid: [destructures(imported('const { show } = routes.users! as Users;'), 'routes.users')],
  },
);
