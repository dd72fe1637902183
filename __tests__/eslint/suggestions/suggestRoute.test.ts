import { appRegistry } from '../support/appRegistry.js';
import { createProject } from '../support/createProject.js';
import { runRule } from '../support/runRule.js';
import { actionRewrites } from './cases.js';
import type { Rewrite } from './cases.js';

const project = createProject({ 'routes.js': appRegistry });
const settings = { 'redux-named-routes': { registry: project.path('routes.js') } };

const imports = `
import { buildUrl, pushPath, replacePath } from 'redux-named-routes';
import { Link, NavLink, Redirect } from 'redux-named-routes/react';
import { Link as RouterLink, Navigate, Route } from 'react-router';
import { routes } from './routes.js';
`;

function lints(file: string, code: string, after?: string) {
  const suggestions = after ? [{ messageId: 'useRoute', output: imports + after }] : [];
  return {
    name: code,
    code: imports + code,
    filename: project.path(file),
    settings,
    errors: [{ messageId: 'hardcoded', suggestions }],
  };
}

const otherRewrites: Rewrite[] = [
  ['<Link to="/login" />', '<Link to={routes.login} />'],
  ['<NavLink to={`/users/${id}`} end />', '<NavLink to={routes.users.show} params={id} end />'],
  [
    '<Redirect to="/users?page=2#top" state={state} />',
    "<Redirect to={routes.users.index} query={{ page: 2 }} hash={'top'} state={state} />",
  ],
  ['<Link to="/users/:id" params={1} />', '<Link to={routes.users.show} params={1} />'],
  ['<Link to="/users/1" {...rest} />', '<Link to={buildUrl(routes.users.show, 1)} {...rest} />'],
  [
    '<Link to="/login#a" hash={hash} />',
    "<Link to={buildUrl(routes.login, {}, { hash: 'a' })} hash={hash} />",
  ],
  // React Router and history take strings.
  ['<RouterLink to={`/users/${id}`} />', '<RouterLink to={buildUrl(routes.users.show, id)} />'],
  ['<Navigate to="/login" replace />', '<Navigate to={buildUrl(routes.login)} replace />'],
  [
    '<RouterLink to={{ pathname: "/login", search }} />',
    '<RouterLink to={{ pathname: buildUrl(routes.login), search }} />',
  ],
  ['<Route path="/users/:id" />', '<Route path={routes.users.show.absolutePath} />'],
  ['<Route path="/*" />', '<Route path={routes.notFound.absolutePath} />'],
  ["navigate('/login', { replace: true })", 'navigate(buildUrl(routes.login), { replace: true })'],
  ['history.push(`/users/${id}`, state)', 'history.push(buildUrl(routes.users.show, id), state)'],
  ["props.pushPath('/login', state)", 'props.pushPath(buildUrl(routes.login), state)'],
  ["pushPath('/login', ...rest)", 'pushPath(buildUrl(routes.login), ...rest)'],
  ['pushPath(`/teams/${team?.id}`)', 'pushPath(routes.teams.show, team?.id)'],
  ["pushPath(`/teams/${team || 'all'}`)", "pushPath(routes.teams.show, team || 'all')"],
  ["pushPath(`/files/${parts.join('/')}`)", "pushPath(routes.files, { '*': parts.join('/') })"],
  [
    "pushPath(`/teams/${encodeURIComponent(team || 'n/a')}`)",
    "pushPath(routes.teams.show, team || 'n/a')",
  ],
];

const unsure = [
  "pushPath('/nowhere')",
  'pushPath(`/${page}`)',
  // Another spelling of the URL
  "pushPath('/LOGIN')",
  "pushPath('/login/')",
  "pushPath('/teams/..')",
  "pushPath('/teams/a+b')",
  "pushPath('/teams/50%')",
  "pushPath('/teams/:team')",
  "pushPath('/users/007')",
  "pushPath('/notes/1')",
  "pushPath('/files/a%2Fb')",
  'pushPath(`/files/${encodeURIComponent(name)}`)',
  'pushPath(`/teams/${encodeURI(team)}`)',
  'const team = encodeURIComponent(name); pushPath(`/teams/${team}`)',
  // Values that a schema may refuse
  "pushPath('/users/me')",
  "pushPath('/articles/intro')",
  'pushPath(`/articles/${slug}`)',
  "const id = '1'; pushPath(`/users/${id}`)",
  'const { id } = useParams(); pushPath(`/users/${id}`)',
  "pushPath('/users/:id', '42')",
  // Expressions that may hold more than a param
  'pushPath(`/users/${id}${search}`)',
  'pushPath(`/login${search}`)',
  'pushPath(`${routes.users.index}/new`)',
  "pushPath(`/teams/${parts.join('/')}`)",
  "pushPath(`/teams/${isNew ? 'all?new=1' : team}`)",
  'const rest = `${team}/members`; pushPath(`/teams/${rest}`)',
  "pushPath(`/teams/${team || 'a%20b'}`)",
  "pushPath(`/files/${path || 'a#top'}`)",
  // Expressions with a branch that the route would throw for
  "pushPath(`/teams/${team || ''}`)",
  "pushPath(`/teams/${encodeURIComponent(team ?? '')}`)",
  "const name = team ? team.name : ''; pushPath('/teams/' + name)",
  "pushPath(`/users/${isNew ? 'new' : id}`)",
  // Patterns that the registry lacks
  '<Route path="/users/:userId" />',
  '<Route path="/users/42" />',
  "pushPath('/users/' /* why */ + id)",
];

runRule(
  'no-hardcoded-routes',
  {
    invalid: [
      ...[...actionRewrites, ...otherRewrites].map((rewrite) => lints('page.jsx', ...rewrite)),
      ...unsure.map((code) => lints('page.jsx', code)),
    ],
  },
  {
    invalid: [
      lints('page.ts', "pushPath('/login' as const)", 'pushPath(routes.login)'),
      lints(
        'page.ts',
        '(id: number) => pushPath(`/users/${id}`)',
        '(id: number) => pushPath(routes.users.show, id)',
      ),
      lints(
        'page.ts',
        '(id?: string) => pushPath(`/teams/${id!}`)',
        '(id?: string) => pushPath(routes.teams.show, id!)',
      ),
      lints('page.ts', '(id: string) => pushPath(`/users/${id}`)'),
      lints('page.ts', '({ id }: { id: string }) => pushPath(`/users/${id}`)'),
      lints('page.ts', '(id: string | number) => pushPath(`/users/${id}`)'),
      lints('page.ts', '(id: number | undefined) => pushPath(`/users/${id}`)'),
      lints('page.ts', '(id?: string) => pushPath(`/teams/${id}`)'),
      lints('page.ts', 'pushPath(`/tags/${id as number}`)'),
      lints('page.ts', 'pushPath(`/teams/${team?.id}`)'),
      lints('page.ts', 'const params = useParams(); pushPath(`/teams/${params.id}`)'),
    ],
  },
);
