import { useRouteData, type ViewProps } from 'redux-named-routes/react';
import { userLoader } from '../loaders';
import type { routes } from '../routes';
import { useAppSelector } from '../store';

export function UserProfile({ params }: ViewProps<typeof routes.users.show>) {
  const user = useRouteData(userLoader);
  const note = useAppSelector((state) => state.notes.saved[params.id]);
  return (
    <dl className="card stack">
      <div>
        <dt>Known for</dt>
        <dd>{user?.knownFor}</dd>
      </div>
      <div>
        <dt>Your note</dt>
        <dd>{note || 'None yet.'}</dd>
      </div>
    </dl>
  );
}
