import type { ViewProps } from 'redux-named-routes/react';
import type { routes } from '../routes';
import { useAppSelector } from '../store';
import { useUser } from './UserLayout';

export function UserProfile({ params }: ViewProps<typeof routes.users.show>) {
  const { knownFor } = useUser();
  const note = useAppSelector((state) => state.notes.saved[params.id]);
  return (
    <dl className="card stack">
      <div>
        <dt>Known for</dt>
        <dd>{knownFor}</dd>
      </div>
      <div>
        <dt>Your note</dt>
        <dd>{note || 'None yet.'}</dd>
      </div>
    </dl>
  );
}
