import { Outlet, useNavigate, useRouteData } from 'redux-named-routes/react';
import { previewLoader } from '../loaders';
import { routes } from '../routes';
import { Avatar } from '../ui/Avatar';
import { ButtonLink } from '../ui/Button';
import { Dialog } from '../ui/Dialog';

/** A layout, so that a user who isn't found is reported inside the dialog. */
export function PreviewDialog() {
  const navigate = useNavigate();
  return (
    <Dialog label="Preview" onCancel={() => navigate(routes.users)}>
      <Outlet />
    </Dialog>
  );
}

export function UserPreview() {
  const user = useRouteData(previewLoader);
  if (!user) return null;
  return (
    <>
      <div className="profile">
        <Avatar user={user} />
        <div>
          <h2>{user.name}</h2>
          <p className="muted">
            {user.years} · {user.labels.join(', ')}
          </p>
        </div>
      </div>
      <p>{user.knownFor}</p>
      <div className="actions">
        <ButtonLink primary to={routes.users.show} params={user.id}>
          Open profile
        </ButtonLink>
        <ButtonLink to={routes.users}>Close</ButtonLink>
      </div>
    </>
  );
}
