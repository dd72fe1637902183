import { runRule } from '../support/runRule.js';

function reports(code: string, count = 1) {
  return { code, errors: Array.from({ length: count }, () => ({ messageId: 'hardcoded' })) };
}

runRule(
  'no-hardcoded-routes',
  {
    valid: [
      'pushPath(routes.users.show, 1); pushPath(next); pushPath(); pushPath(...args);',
      "pushPath({ name: 'users.show', params: { id: '/1' } });",
      "pushPath(routes.login, {}, { query: { next: '/home' } });",
      'navigate(-1); navigate(buildUrl(routes.login)); navigate(`${buildUrl(routes.login)}?a=/b`);',
      '<><Link to={routes.login} /><Route path={routes.login.absolutePath} /><Link to /></>',
      // External and relative
      "pushPath('https://example.com/a'); pushPath('//example.com/a'); pushPath('/\\\\example.com');",
      '<><Link to="mailto:a@example.com" /><Link to={`https://example.com/${id}`} /></>',
      "pushPath('?page=2'); pushPath('#top'); pushPath(`?page=${page}`); pushPath('');",
      "pushPath('edit'); pushPath('../users'); pushPath('./a'); navigate(`${id}/edit`);",
      "const site = 'https://example.com'; navigate(`${site}/a`);",
      '<><Link to="issues" /><Route path=":id" /><Route path="*" /><Link to={{ search: "?a" }} /></>',
      // Arrays and strings
      "paths.push('/users'); text.replace('/users', '/people');",
      "const history = []; history.push('/users');",
      "let history = new Array(); history = history.slice(); history.push('/users');",
      "const [history] = useState([]); history.push('/users');",
      "const undo = { history: [] }; undo.history.push('/users');",
      "function visit(state) { state.history.push('/users'); }",
      "function visit(history = []) { history.push('/users'); }",
      "class Shell { history = []; run() { this.history.push('/bin/ls'); } }",
      "history.replace('/users', '/people'); history.replace('/users', () => '');",
      "const history = lines.join(); history.replace('/users', other);",
      // Other things with these names
      "function navigate(path) {} navigate('/users');",
      "const pushPath = (path) => stack.push(path); pushPath('/tmp');",
      "import { resolvePath as pushPath } from 'redux-named-routes'; pushPath('/users');",
      'import { Anchor as Link } from "ui"; <Link to="/users" />',
      '<><a href="/users" /><Move to="/users" /><Link href="/users" /><Route to="/users" /></>',
      'import { Link as link } from "react-router"; <link to="/users" />',
      "fetch('/api/users');",
    ],
    invalid: [
      {
        code: "dispatch(pushPath('/users'));",
        errors: [
          {
            message:
              "Expected a route from the registry, but found the hardcoded path '/users'. " +
              'Name the route, so that a search for its key finds this use.',
            column: 19,
            endColumn: 27,
          },
        ],
      },
      reports("replacePath('/');"),
      reports('pushPath(`/users/${id}`);'),
      reports('pushPath(`/${page}`);'),
      reports("pushPath('/users/' + id + '/edit');"),
      reports("pushPath('/users/:id', 1);"),
      reports("pushPath(isNew ? '/users/new' : next ?? '/users');", 2),
      reports("const base = '/users'; pushPath(`${base}/new`);"),
      reports('pushPath(`${routes.users.index}/new`);'),
      reports("this.props.pushPath('/users');"),
      reports("function Page({ pushPath: go }) { go('/users'); }"),
      reports("const navigate = useNavigate(); navigate('/users');"),
      reports("const go = useNavigate(); go('/users');"),
      reports("router.navigate('/users'); navigate?.({ pathname: '/users' });", 2),
      reports("history.push('/users'); history.replace('/users', { from });", 2),
      reports("props.history.push('/users'); routing.history?.replace('/users');", 2),
      reports("const nav = useHistory(); nav.push('/users');"),
      reports("const nav = createBrowserHistory(); nav.push({ pathname: '/users' });"),
      reports("import history from './history'; history.push('/users');"),
      reports("class Page { history = props.history; go() { this.history.push('/users'); } }"),
      reports(
        '<><Link to="/a" /><NavLink to={"/b"} /><Redirect to={`/c`} /><Navigate to="/d" /></>',
        4,
      ),
      reports('<Link to={{ pathname: `/users/${id}` }} />'),
      reports('<Route path="/users/:id" />'),
      reports('<Route path={["/users", "/people"]} />', 2),
      // Renamed imports
      reports("import { pushPath as go } from 'redux-named-routes'; go('/users');"),
      reports("import * as named from 'redux-named-routes'; named.replacePath('/users');"),
      reports("const { pushPath: go } = require('redux-named-routes'); go('/users');"),
      reports("const go = require('redux-named-routes').pushPath; go('/users');"),
      reports(
        "import { useNavigate as useGo } from 'react-router'; const go = useGo(); go('/users');",
      ),
      reports("import { history as h } from './store'; h.push('/users');"),
      reports('import { Link as A } from "redux-named-routes/react"; <A to="/users" />'),
      reports('import * as Router from "react-router"; <Router.Route path="/users" />'),
    ],
  },
  {
    valid: [
      "function visit(history: string[]) { history.push('/users'); }",
      "function visit({ history }: { history: Array<string> }) { history.push('/users'); }",
      "function clean(history: string) { history.replace('/users', other); }",
    ],
    invalid: [
      reports("pushPath('/users' as string);"),
      reports("function visit(history: History) { history!.push('/users'); }"),
    ],
  },
);
