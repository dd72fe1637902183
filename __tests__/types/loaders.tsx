import Button from '@mui/material/Button';
import { createRef, type ComponentProps } from 'react';
import {
  createRouting,
  defineLoader,
  defineRoutes,
  isNavigationTo,
  param,
  replacePath,
  route,
  selectRouteData,
  updateQuery,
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
