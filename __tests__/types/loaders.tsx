import Button from '@mui/material/Button';
import { createAction, type ActionCreatorWithoutPayload } from '@reduxjs/toolkit';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query';
import { createRef, type ComponentProps } from 'react';
import type { Dispatch, UnknownAction } from 'redux';
import {
  createRouting,
  defineLoader,
  defineRoutes,
  isNavigationTo,
  param,
  queryLoader,
  redirectDocument,
  reloadRouteData,
  replacePath,
  route,
  selectRouteData,
  updateQuery,
  type LoaderData,
  type RouteMatch,
  type RoutingState,
} from 'redux-named-routes';
import { createLink, useRouteData } from 'redux-named-routes/react';
import { expectType, type Equal } from './expectType.js';

const routes = defineRoutes({
  issues: route('/issues', { query: { page: param.int(1) } }),
  issue: route('/issues/:id', { params: { id: param.int() } }),
});

interface Issue {
  title: string;
  movedTo?: number;
}
declare function fetchIssue(id: number): Promise<Issue>;
declare const state: { routing: RoutingState };

const issueLoader = defineLoader(routes.issue, async ({ params }) => {
  const issue = await fetchIssue(params.id);
  return issue.movedTo ? replacePath(routes.issue, issue.movedTo) : issue;
});
const pageLoader = defineLoader(
  routes.issues,
  ({ query }) => (query.page > 9 ? updateQuery({ page: 9 }) : [query.page]),
  { deps: ({ query }) => query.page.toFixed() },
);
const silentLoader = defineLoader(routes, async () => {});
const userLoader = defineLoader.withTypes<{ user: string }>()(routes, (it) => it.getState().user);

const routing = createRouting({ routes });
[issueLoader, pageLoader, userLoader].forEach((loader) => routing.on(loader));
// @ts-expect-error a route needs hooks
routing.on(routes.issue);

export function useData() {
  const issue = useRouteData(issueLoader);
  const pages = selectRouteData(state, pageLoader);
  const nothing = selectRouteData(state, silentLoader);
  const user = useRouteData(userLoader);
  const claimed = useRouteData<Issue>(routes.issue);
  expectType<Equal<[typeof issue, typeof claimed], [Issue | undefined, Issue | undefined]>>();
  expectType<Equal<typeof pages, number[] | undefined>>();
  expectType<Equal<[typeof nothing, typeof user], [null | undefined, string | undefined]>>();
  // @ts-expect-error a loader's data can't be given another type
  useRouteData<{ bogus: 1 }>(issueLoader);
  return [issue, pages, nothing, user, claimed];
}

// isNavigationTo narrows without Register, and the slice stays as loose as it was.
declare const action: unknown;
if (isNavigationTo(routes.issue)(action)) action.payload.params.id.toFixed();
expectType<Equal<RoutingState['name'], string | null>>();
expectType<Equal<RoutingState['params'], Record<string, unknown>>>();
expectType<Equal<RoutingState['previous'], Pick<RouteMatch, 'path' | 'name' | 'params'> | null>>();
export interface ExtendedState extends RoutingState {
  title: string;
}

// Page data.
const issueSaved = createAction<number>('issueSaved');
createRouting({ routes, cache: true, onError: (_error, { path, name }) => [path.length, name] });
routing.on(routes.issues, { load() {}, cache: { staleTime: 1 }, reloadOn: issueSaved.match });
defineLoader(routes.issue, () => 1, { cache: false, reloadOn: ({ type }) => type === 'saved' });
// @ts-expect-error a time is a number
createRouting({ routes, cache: { staleTime: '1m' } });
// @ts-expect-error reloadOn is a predicate
routing.on(routes.issues, { load() {}, reloadOn: 'issueSaved' });
expectType<Equal<RoutingState['isRefreshing'], true | undefined>>();

declare const dispatch: Dispatch<UnknownAction>;
[reloadRouteData(), reloadRouteData(routes.issues), redirectDocument('/a')].forEach(dispatch);
export const released: ActionCreatorWithoutPayload<'@@router/request/reload'> = reloadRouteData;
// @ts-expect-error a path is no route
reloadRouteData('/issues');

const api = createApi({
  baseQuery: fetchBaseQuery(),
  endpoints: (build) => ({
    issue: build.query<Issue, number>({ query: (id) => `issues/${id}` }),
    issues: build.query<Issue[], void>({ query: () => 'issues' }),
    close: build.mutation<Issue, number>({ query: (id) => `issues/${id}/close` }),
  }),
});
const issueQuery = queryLoader(routes.issue, api.endpoints.issue, ({ params }) => params.id);
routing.on(issueQuery);
routing.on(queryLoader(routes.issues, api.endpoints.issues));
expectType<Equal<LoaderData<typeof issueQuery>, null>>();
// @ts-expect-error the endpoint needs an argument
queryLoader(routes.issue, api.endpoints.issue);
// @ts-expect-error which is a number
queryLoader(routes.issues, api.endpoints.issue, ({ query }) => `${query.page}`);
// @ts-expect-error the route has no such param
queryLoader(routes.issues, api.endpoints.issue, ({ params }) => params.id);
// @ts-expect-error a mutation is no query
queryLoader(routes.issue, api.endpoints.close, ({ params }) => params.id);

const ButtonLink = createLink(Button);
const Card = ({ tone, ...rest }: ComponentProps<'a'> & { tone: 'calm'; href: string }) => (
  <a {...rest} className={tone} />
);
const CardLink = createLink(Card);

export const links = [
  <ButtonLink to={routes.issue} params={1} variant="contained" sx={{ m: 1 }} preload replace />,
  <ButtonLink to={routes.issues} target="_blank" ref={createRef<HTMLAnchorElement>()} />,
  <CardLink to="/issues" tone="calm" onClick={(event) => event.currentTarget.href} />,

  // @ts-expect-error a missing param
  <ButtonLink to={routes.issue} />,
  // @ts-expect-error a mistyped prop of the button
  <ButtonLink to={routes.issues} variant="loud" />,
  // @ts-expect-error the href comes from `to`
  <ButtonLink to={routes.issues} href="/" />,
  // @ts-expect-error a prop that the component needs
  <CardLink to={routes.issues} />,
];

const titled = defineLoader(
  routes.issue,
  async ({ params }) => (params.id ? fetchIssue(params.id) : replacePath(routes.issues)),
  { title: (issue) => (expectType<Equal<typeof issue, Issue>>(), issue.title) },
);
createRouting({ routes }).on(titled);
createRouting({ routes }).on(routes.issue, {
  load: ({ params }) => fetchIssue(params.id),
  title: (issue) => (expectType<Equal<typeof issue, Issue>>(), issue.title),
});
// @ts-expect-error a title is text
defineLoader(routes.issue, () => fetchIssue(1), { title: (issue) => issue.movedTo });
// @ts-expect-error the data has no name
defineLoader(routes.issue, () => fetchIssue(1), { title: (issue) => issue.name });
