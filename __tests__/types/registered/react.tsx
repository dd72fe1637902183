import Button from '@mui/material/Button';
import {
  createLink,
  Link,
  NavLink,
  Redirect,
  useMatches,
  useNavigate,
  usePending,
  useQueryParam,
  useRouteData,
  useRouteName,
  type LinkProps,
  type WithRoutingProps,
} from 'redux-named-routes/react';
import type { NavigationTarget } from 'redux-named-routes';
import { expectType, type Equal } from '../expectType.js';
import { routes } from './routes.js';
import { userLoader } from './store.js';

const ButtonLink = createLink(Button);

export const links = [
  <Link to={routes.issues} query={{ page: 2, sort: { by: 'age' } }} />,
  <Link to={routes.home} query={{ any: 2 }} />,
  <Link to={{ name: 'users.show', params: { id: 1 } }} />,
  <Link to={{ name: 'issues' }} query={{ page: 2 }} />,
  <Link to="/users/:id" params={1} />,
  <Link to={{ name: 'users.show' }} params={{ id: 1 }} />,
  <NavLink to={{ name: 'users.post', hash: 'top' }} params={{ id: 1, postId: 'a' }} />,
  <Redirect to={{ name: 'users.show' }} params={1} />,
  <ButtonLink to={{ name: 'users.show' }} params={1} variant="text" />,
  <Link to={{ name: 'users.show', params: 1 }} params={2} />,
  <ButtonLink to={{ name: 'users.show', params: 1 }} variant="text" />,
  <Button component={Link} to={routes.home} />,

  // @ts-expect-error a misspelt query key
  <Link to={routes.issues} query={{ pgae: 2 }} />,
  // @ts-expect-error a misspelt query key
  <NavLink to={{ name: 'issues' }} query={{ pgae: 2 }} />,
  // @ts-expect-error an unknown name
  <Redirect to={{ name: 'nope' }} />,
  // @ts-expect-error params in neither place
  <Link to={{ name: 'users.show' }} />,
  // @ts-expect-error a mistyped param beside a name
  <Link to={{ name: 'users.show' }} params={{ id: 'one' }} />,
  // @ts-expect-error one of two params beside a name
  <Link to={{ name: 'users.post' }} params={{ id: 1 }} />,
  // @ts-expect-error a misspelt query key in a target whose params are beside it
  <Link to={{ name: 'issues.peek', query: { pgae: 2 } }} params={1} />,
  // @ts-expect-error an extra param
  <Link to={{ name: 'users.show', params: { id: 1, z: 1 } }} />,
  // @ts-expect-error a misspelt query key
  <ButtonLink to={routes.issues} query={{ pgae: 2 }} />,
  // @ts-expect-error a missing param
  <ButtonLink to={routes.issues.peek} />,
];

export function Wrapper<const To extends NavigationTarget>(props: LinkProps<To>) {
  return <Link<To> {...props} className="button" />;
}

export function useEveryHook({ routeName }: WithRoutingProps) {
  const [page] = useQueryParam(routes.issues, 'page');
  expectType<Equal<typeof page, number>>();
  useQueryParam(routes.home, 'any');
  // @ts-expect-error a misspelt query key
  useQueryParam(routes.issues, 'pgae');

  const user = useRouteData(userLoader);
  expectType<Equal<typeof user, { id: number; wasSeen: boolean } | undefined>>();

  const navigate = useNavigate();
  navigate({ name: 'users.show', params: 1 }, { replace: true });
  // @ts-expect-error an unknown name
  navigate({ name: 'nope' });
  // @ts-expect-error no params
  navigate({ name: 'users.show' });

  return [
    page,
    user,
    useRouteName() === 'home',
    useMatches()[0].name === 'users',
    routeName === 'home',
    // @ts-expect-error an unknown name
    useMatches()[0].name === 'nope',
    // @ts-expect-error an unknown name
    routeName === 'nope',
    // @ts-expect-error an unknown name
    useRouteName() === 'nope',
    // @ts-expect-error an unknown name
    usePending()?.name === 'nope',
  ];
}
