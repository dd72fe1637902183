import { NavLink, useMatches, useRouteData } from 'redux-named-routes/react';
import { userLoader } from '../loaders';

/** The steps down to the page that have a name: a route's title, or that of the user. */
export function useCrumbs() {
  const user = useRouteData(userLoader);
  return useMatches<{ title: string }>().flatMap(({ name, path, meta }) => {
    const label = name === 'users.show' ? user?.name : meta?.title;
    return label && path ? { label, path } : [];
  });
}

export function Breadcrumbs() {
  return (
    <nav className="breadcrumbs" aria-label="Breadcrumbs">
      {useCrumbs().map(({ label, path }) => (
        <NavLink key={path} to={path} end>
          {label}
        </NavLink>
      ))}
    </nav>
  );
}
