import { NavLink, useMatches, type Match } from 'redux-named-routes/react';
import { routes } from '../routes';
import type { User } from '../users';

export interface Meta {
  title: string;
}

export function labelOf({ route, meta, data }: Match<Meta>) {
  return route === routes.users.show ? (data as User | undefined)?.name : meta?.title;
}

export function Breadcrumbs() {
  const crumbs = useMatches<Meta>().filter(labelOf);
  if (crumbs.length < 2) return null;
  return (
    <nav className="breadcrumbs" aria-label="Breadcrumbs">
      {crumbs.map((crumb) => (
        <NavLink key={crumb.name} to={crumb.path!} end>
          {labelOf(crumb)}
        </NavLink>
      ))}
    </nav>
  );
}
