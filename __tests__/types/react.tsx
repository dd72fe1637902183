import { Component, createRef, lazy, memo } from 'react';
import { defineRoutes, param, route } from 'redux-named-routes';
import type { NavigationTarget } from 'redux-named-routes';
import {
  defineViews,
  keepAlive,
  layout,
  Link,
  NavLink,
  Outlet,
  Redirect,
  RouteViews,
  useMatches,
  useNavigate,
  useParam,
  useParams,
  useQueryParam,
  withRouting,
  type ErrorViewProps,
  type LinkProps,
  type ViewProps,
  type WithRoutingProps,
} from 'redux-named-routes/react';
import { expectType, type Equal } from './expectType.js';

const routes = defineRoutes({
  home: '/',
  users: {
    index: route('/users', { query: { page: param.int(1), tag: param.list() } }),
    show: route('/users/:id', { params: { id: param.int() } }),
    posts: { show: '/users/:id/posts/:postId' },
  },
  settings: route('/settings', { base: 'profile' }, { profile: 'profile' }),
  repo: route('/repo/:name', {}, { issues: 'issues' }),
});

declare const text: string;

export const links = [
  <Link to={routes.home} ref={createRef<HTMLAnchorElement>()} replace preload target="_blank" />,
  <Link to={routes.users} query={{ page: 2, other: 'x' }} hash="top" state={{ a: 1 }} />,
  <Link to={routes.users.show} params={42} />,
  <Link to={routes.users.posts.show} params={{ id: 1, postId: 'x' }} />,
  <Link to="/users/:id" params={42} />,
  <Link to="issues/:number" params={{ number: 5 }} />,
  <Link to=".." relative="path" />,
  <Link to="https://example.com" onClick={(event) => event.currentTarget.href} />,
  <Link to={text} />,
  <Link to={`/users/${text}`} />,
  <Link to={{ name: 'users.show', params: { id: 1 } }} />,
  <NavLink to={routes.users} end className={({ isActive }) => (isActive ? 'on' : undefined)} />,
  <NavLink to={routes.home} style={({ isActive }) => ({ fontWeight: isActive ? 700 : 400 })} />,
  <Redirect to={routes.users.show} params={1} push />,
  <Link to={routes.users.show} params={1} scroll={false} focus mask="/u/1" />,
  <NavLink to={routes.users} query={{ page: 2 }} matchQuery scroll focus={false} />,
  <Redirect to={routes.home} scroll={false} focus={false} mask="/start" />,
  <Link to={routes.home} preload="intent" />,
  <NavLink to={routes.home} preload="viewport" />,

  // @ts-expect-error no way to preload
  <Link to={routes.home} preload="hover" />,
  // @ts-expect-error a mask is a path
  <Link to={routes.users} mask={routes.home} />,
  // @ts-expect-error scroll is a boolean
  <Link to={routes.users} scroll="top" />,
  // @ts-expect-error only a NavLink is active
  <Link to={routes.users} matchQuery />,
  // @ts-expect-error a missing param
  <Link to={routes.users.show} />,
  // @ts-expect-error one of two params
  <Link to={routes.users.posts.show} params={{ id: 1 }} />,
  // @ts-expect-error a bare value for two params
  <Link to={routes.users.posts.show} params={1} />,
  // @ts-expect-error a mistyped param
  <Link to={routes.users.show} params="42" />,
  // @ts-expect-error an extra param
  <Link to={routes.users.show} params={{ id: 1, other: 2 }} />,
  // @ts-expect-error a pattern's missing param
  <Link to="/users/:id" />,
  // @ts-expect-error params for a literal path
  <Link to="/users" params={1} />,
  // @ts-expect-error a mistyped query value
  <Link to={routes.users.index} query={{ page: 'two' }} />,
  // @ts-expect-error a group with no index
  <Link to={routes.users.posts} />,
  // @ts-expect-error the href comes from `to`
  <Link to={routes.home} href="/" />,
  // @ts-expect-error a missing param
  <NavLink to={routes.users.show} />,
  // @ts-expect-error a missing param
  <Redirect to={routes.users.show} />,
];

function ButtonLink<const To extends NavigationTarget>(props: LinkProps<To>) {
  return <Link<To> {...props} className="button" />;
}

export const wrapped = [
  <ButtonLink to={routes.users.show} params={1} />,
  // @ts-expect-error a missing param
  <ButtonLink to={routes.users.show} />,
];

const Page = () => null;
const User = ({ params }: ViewProps<typeof routes.users.show>) => params.id.toFixed();
const users = { index: Page, show: User, posts: { show: Page } };
const all = { home: Page, users, settings: { profile: Page }, repo: { issues: Page } };

const views = defineViews(routes, {
  home: null,
  users: layout(Outlet, {
    index: keepAlive(memo(Page), { max: 2 }),
    show: lazy(async () => ({ default: User })),
    posts: {
      show: ({ params }) => {
        expectType<Equal<typeof params, { id: string; postId: string }>>();
        return params.postId;
      },
    },
  }),
  settings: { profile: class extends Component {} },
  repo: layout(({ params }) => params.name, {
    index: ({ params }: ViewProps<typeof routes.repo>) => params.name,
    issues: ({ params }) => params.name,
  }),
});

defineViews(routes, layout(Outlet, all));
// @ts-expect-error a missing route
defineViews(routes, { users, settings: all.settings, repo: all.repo });
// @ts-expect-error a missing route in a group
defineViews(routes, { ...all, users: { index: Page, show: User } });
// @ts-expect-error a missing route in a layout
defineViews(routes, { ...all, users: layout(Outlet, { index: Page, show: User }) });
// @ts-expect-error one view for a whole group
defineViews(routes, { ...all, users: Page });
// @ts-expect-error an unknown route
defineViews(routes, { ...all, about: Page });
// @ts-expect-error a view of another route
defineViews(routes, { ...all, home: User });
// @ts-expect-error a kept view of another route
defineViews(routes, { ...all, home: keepAlive(User) });
// @ts-expect-error a view that needs more props
defineViews(routes, { ...all, home: (props: { title: string }) => props.title });
// @ts-expect-error only a page is kept alive
defineViews(routes, { ...all, users: layout(keepAlive(Outlet), users) });

const ErrorPage = ({ error }: ErrorViewProps) => error.message;
export const app = <RouteViews views={views} notFound={Page} error={ErrorPage} fallback="…" />;

export function useEveryHook() {
  const params = useParams(routes.users.show);
  expectType<Equal<typeof params, { id: number } | undefined>>();
  const id = useParam(routes.users.show, 'id');
  expectType<Equal<typeof id, number | undefined>>();
  // @ts-expect-error an unknown param
  useParam(routes.users.show, 'name');

  const [page, setPage] = useQueryParam(routes.users.index, 'page');
  const [tags, setTags] = useQueryParam(routes.users.index, 'tag');
  const [next, setNext] = useQueryParam(routes.home, 'next');
  expectType<Equal<typeof page, number>>();
  expectType<Equal<typeof tags, string[]>>();
  expectType<Equal<typeof next, string | string[] | undefined>>();
  setPage(page + 1, { replace: true });
  setTags([...tags, 'a']);
  setNext(undefined);
  setPage(2, { debounce: 300, scroll: true, focus: true });
  // @ts-expect-error a delay is a number
  setPage(2, { debounce: true });
  // @ts-expect-error a mistyped value
  setPage('2');

  const navigate = useNavigate();
  navigate(routes.home);
  navigate(routes.users.show, 1, { replace: true, hash: 'a' });
  navigate(routes.users.show, 1, { scroll: false, focus: false, mask: '/u/1' });
  navigate('..', undefined, { relative: 'path' });
  navigate({ name: 'home' }, { replace: true });
  // @ts-expect-error a missing param
  navigate(routes.users.show);
  // @ts-expect-error a mistyped query value
  navigate(routes.users.index, {}, { query: { page: 'two' } });

  return [params, id, next, useMatches<{ title: string }>()[0].meta?.title.length];
}

class Legacy extends Component<WithRoutingProps & { label: string }> {}
const Routed = withRouting(Legacy);

export const classes = [
  <Routed label="a" ref={createRef<Legacy>()} />,
  // @ts-expect-error its own prop is missing
  <Routed />,
  // @ts-expect-error this prop is supplied
  <Routed label="a" routeName="home" />,
];
