import { goBackTo } from 'redux-named-routes';
import { Link, Outlet, useRouteData } from 'redux-named-routes/react';
import { previewLoader } from '../loaders';
import { routes } from '../routes';
import { useAppDispatch } from '../store';
import { Avatar } from '../ui/Avatar';
import { ButtonLink } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { ErrorNotice } from '../ui/ErrorNotice';

/** A layout, so that a user who isn't found is reported inside the dialog. */
export function PreviewDialog() {
  const dispatch = useAppDispatch();
  // Back to the list's own entry, so that no number of previews makes the history longer.
  const close = () => dispatch(goBackTo(routes.users));
  return (
    <Dialog label="Preview" onCancel={close}>
      <Outlet />
      <Link
        className="close"
        aria-label="Close"
        to={routes.users}
        onClick={(event) => {
          event.preventDefault();
          close();
        }}
      >
        ×
      </Link>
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
      </div>
      <ErrorNotice />
    </>
  );
}
