export { RoutingProvider } from './RoutingProvider.js';

export { createLink, type LinkComponent } from './links/createLink.js';
export { Link } from './links/Link.js';
export { NavLink } from './links/NavLink.js';
export { Redirect } from './links/Redirect.js';
export type { LinkProps, NavLinkProps } from './links/types.js';

export {
  useIsActive,
  useLocation,
  useParam,
  useParams,
  usePending,
  useRouteData,
  useRouteError,
  useRouteName,
} from './hooks/sliceHooks.js';
export { useBlocker } from './hooks/useBlocker.js';
export { useMatches, type Match } from './hooks/useMatches.js';
export { useNavigate, type Navigate } from './hooks/useNavigate.js';
export { useQueryParam, useQueryParams } from './hooks/useQueryParam.js';
export { withRouting, type WithRoutingProps } from './hooks/withRouting.js';

export { defineViews } from './views/defineViews.js';
export { keepAlive } from './views/keepAlive.js';
export { layout } from './views/layout.js';
export { lazyView } from './views/lazyView.js';
export { Outlet } from './views/Outlet.js';
export { RouteViews } from './views/RouteViews.js';
export { lazySection } from './views/sections/lazySection.js';
export type { ErrorViewProps, ViewProps, Views } from './views/types.js';

export { RouteAnnouncer } from './page/RouteAnnouncer.js';
export { ScrollRestoration } from './page/ScrollRestoration.js';
