import { NavLink, Outlet, useRouteData } from 'redux-named-routes/react';
import { userLoader } from '../loaders';
import { Breadcrumbs } from '../shell/Breadcrumbs';
import { Avatar } from '../ui/Avatar';

export function UserLayout() {
  const user = useRouteData(userLoader);
  if (!user) return null;
  return (
    <>
      <Breadcrumbs />
      <div className="profile">
        <Avatar user={user} />
        <div>
          <h1>{user.name}</h1>
          <p className="muted">{user.years}</p>
        </div>
      </div>
      {/* Relative to this layout's route, whichever tab is showing. */}
      <nav className="tabs" aria-label="User">
        <NavLink to="." end>
          Profile
        </NavLink>
        <NavLink to="edit">Edit note</NavLink>
      </nav>
      <Outlet />
    </>
  );
}
