import { NavLink, useMatches } from 'redux-named-routes/react';

export function Breadcrumbs() {
  // A title comes from a loader's data, as the user's name does, or else from the route's `meta`.
  const crumbs = useMatches().filter(({ path, title }) => path && title);
  return (
    <nav className="breadcrumbs" aria-label="Breadcrumbs">
      {crumbs.map(({ name, path, title }) => (
        <NavLink key={name} to={path!} end>
          {title}
        </NavLink>
      ))}
    </nav>
  );
}
