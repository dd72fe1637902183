import { useRouteData } from 'redux-named-routes/react';
import { userLoader } from '../loaders';
import { ErrorNotice } from '../ui/ErrorNotice';

export function UserProfile() {
  const user = useRouteData(userLoader);
  return (
    <>
      <ErrorNotice />
      <dl className="card stack">
        <div>
          <dt>Known for</dt>
          <dd>{user?.knownFor}</dd>
        </div>
        <div>
          <dt>Your note</dt>
          <dd>{user?.note || 'None yet.'}</dd>
        </div>
      </dl>
    </>
  );
}
