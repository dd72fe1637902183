import { appRegistry } from '../support/appRegistry.js';
import { createProject } from '../support/createProject.js';
import { runRule } from '../support/runRule.js';

const project = createProject({ 'routes.js': appRegistry });
const wrappers = (components) => ({ settings: { 'redux-named-routes': { components } } });
const connected = (code) => `import { push, replace } from 'connected-react-router'; ${code}`;
const saga = (code) =>
  `import { apply, call, fork } from 'redux-saga/effects'; function* saga() { yield ${code}; }`;

function reports(code, count = 1) {
  return { code, errors: Array.from({ length: count }, () => ({ messageId: 'hardcoded' })) };
}

const imports = `
import { push } from 'connected-react-router';
import { matchPath, Redirect } from 'react-router-dom';
import { buildUrl } from 'redux-named-routes';
import { routes } from './routes.js';
`;

function suggests(before, after) {
  const registry = project.path('routes.js');
  const suggestions = after ? [{ messageId: 'useRoute', output: imports + after }] : [];
  return {
    name: before,
    code: imports + before,
    filename: project.path('page.jsx'),
    settings: { 'redux-named-routes': { registry, components: ['PrivateRoute', 'ButtonLink'] } },
    errors: [{ messageId: 'hardcoded', suggestions }],
  };
}

runRule('no-hardcoded-routes', {
  valid: [
    saga("call(fetch, '/users')"),
    saga("call([paths, paths.push], '/users')"),
    saga("call([history, 'createHref'], '/users')"),
    saga('apply(history, history.push, args)'),
    saga('call()'),
    "import { call } from 'ramda'; call(history.push, '/users');",
    "import { push } from 'firebase/database'; push('/users');",
    "push('/users'); props.push('/users'); function Page({ push }) { push('/users'); }",
    connected("paths.push('/users'); props.paths.push('/users'); text.replace('/a', '/b');"),
    connected("function add(push) { push('/users'); }"),
    connected("this.props.go('/users'); const Page = ({ list: { push } }) => push('/users');"),
    "import { push as add } from 'firebase/database'; props.add('/users');",
    "const { history: { push } } = state; push('/users');",
    "import { matchPath } from 'glob-tools'; matchPath(file, '/src/*');",
    'matchPath(pathname, { path: routes.users.show.absolutePath, exact: true });',
    '<PrivateRoute path="/users" />',
    {
      code: '<><Chart path="/users" /><PrivateRoute icon="/a" /></>',
      ...wrappers(['PrivateRoute']),
    },
  ],
  invalid: [
    ...[
      'connected-react-router',
      'connected-react-router/immutable',
      'redux-named-routes/connected-react-router',
      'react-router-redux',
      'redux-first-history',
      'redux-first-router',
      'redux-router',
      '@lagunovsky/redux-react-router',
    ].map((source) =>
      reports(`import { push, replace as go } from '${source}'; push('/a'); go('/b');`, 2),
    ),
    reports(connected("function* saga() { yield put(push({ pathname: '/users' })); }")),
    reports("import * as router from 'connected-react-router'; router.push('/users');"),
    reports("const { push } = require('react-router-redux'); push('/users');"),
    reports("import { routerActions } from 'react-router-redux'; routerActions.push('/users');"),
    reports("import { routeActions } from 'redux-simple-router'; routeActions.replace('/users');"),
    // As a prop, through `connect(null, { push })`
    reports(connected("class Page { go() { this.props.push('/users'); } }")),
    reports(connected("class Page { go() { const { push } = this.props; push('/users'); } }")),
    reports(connected("const Page = ({ replace }) => replace('/users');")),
    reports("const { push } = useHistory(); push('/users');"),
    ...["this.props.go('/users');", "const Page = ({ go }) => go('/users');"].map((code) =>
      reports(`import { push as go } from 'connected-react-router'; ${code}`),
    ),
    // Histories
    reports("const appHistory = toHistory4(routing); appHistory.push('/users');"),
    reports("const { history: { push } } = this.props; push('/users');"),
    reports("const Page = ({ history: { replace: go } }) => go('/users');"),
    // A saga's effects
    ...[
      "call(history.push, '/users')",
      "fork(history.replace, { pathname: '/users' })",
      "call([history, history.push], '/users')",
      "call([history, 'push'], '/users')",
      "call({ context: history, fn: history.push }, '/users')",
      "apply(history, 'replace', ['/users'])",
    ].map((effect) => reports(saga(effect))),
    reports("import * as effects from 'typed-redux-saga'; effects.call(history.push, '/users');"),
    // Patterns
    reports(
      "import { createMatchSelector } from 'redux-named-routes/connected-react-router'; createMatchSelector('/users');",
    ),
    reports("import { goBackTo } from 'redux-named-routes'; goBackTo('/users');"),
    reports('<Redirect from="/people" to="/users" />', 2),
    reports("matchPath(pathname, '/users/:id'); matchPath('/users/:id', pathname);", 2),
    reports("matchPath(pathname, { path: ['/users', '/people'], exact: true });", 2),
    reports("useRouteMatch('/users'); useMatch({ path: '/users' }); generatePath('/:id', p);", 3),
    // Wrappers
    ...[
      '<PrivateRoute path="/users" />',
      'import PrivateRoute from "./auth"; <PrivateRoute path="/users" />',
      'import { PrivateRoute as Private } from "./auth"; <Private path="/users" />',
      'const PrivateRoute = (props) => <Route {...props} />; <PrivateRoute path="/users" />',
      '<Menu.Item as={Link} to="/users" />',
    ].map((code) => ({ ...reports(code), ...wrappers(['PrivateRoute', 'Menu.Item']) })),
    {
      code: '<PrivateRoute path="/users" />',
      ...wrappers('PrivateRoute'),
      errors: [{ message: /components should be a list of names.*but is "PrivateRoute"/ }],
    },

    suggests("call(history.push, '/login')", 'call(history.push, buildUrl(routes.login))'),
    suggests('push(`/users/${id}`, state)', 'push(buildUrl(routes.users.show, id), state)'),
    suggests(
      "matchPath(pathname, { path: '/users/:id' })",
      'matchPath(pathname, { path: routes.users.show.absolutePath })',
    ),
    suggests(
      '<Redirect from="/users/:id" to={next} />',
      '<Redirect from={routes.users.show.absolutePath} to={next} />',
    ),
    suggests(
      '<Redirect from={old} to="/users/:id" />',
      '<Redirect from={old} to={routes.users.show.absolutePath} />',
    ),
    suggests('<PrivateRoute path="/login" />', '<PrivateRoute path={routes.login.absolutePath} />'),
    suggests('<ButtonLink to="/login" />', '<ButtonLink to={buildUrl(routes.login)} />'),
    suggests(
      "<Link to={(location) => ({ ...location, pathname: '/login' })} />",
      '<Link to={(location) => ({ ...location, pathname: buildUrl(routes.login) })} />',
    ),
    // No pattern of the registry means the same.
    suggests('<PrivateRoute path="/users/:id(\\d+)" />'),
  ],
});
