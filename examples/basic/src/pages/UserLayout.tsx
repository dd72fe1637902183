import { NavLink, Outlet, useRouteData } from 'redux-named-routes/react';
import { routes } from '../routes';
import type { User } from '../users';
import { Avatar } from './Avatar';

/** A view is rendered only once its loader has succeeded. */
export const useUser = () => useRouteData<User>(routes.users.show)!;

export function UserLayout() {
  const user = useUser();
  return (
    <>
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
