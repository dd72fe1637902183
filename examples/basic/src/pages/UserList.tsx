import { buildUrl } from 'redux-named-routes';
import { Link, Outlet, useIsActive, useQueryParam, useRouteData } from 'redux-named-routes/react';
import { listLoader } from '../loaders';
import { routes } from '../routes';
import { useAppSelector } from '../store';
import { Avatar } from '../ui/Avatar';
import { Button } from '../ui/Button';
import { ErrorNotice } from '../ui/ErrorNotice';
import type { User } from '../users';

function UserCard({ user }: { user: User }) {
  const isMasking = useAppSelector((state) => state.isMasking);
  return (
    <li className="card">
      <Avatar user={user} />
      <div>
        <Link className="name" to={routes.users.show} params={user.id}>
          {user.name}
        </Link>
        <small>{user.note ? <q>{user.note}</q> : user.knownFor}</small>
      </div>
      <Link
        to={routes.users.index.list.preview.show}
        params={user.id}
        // The address bar shows the profile's URL, so a new tab or a shared link opens the profile.
        mask={isMasking ? buildUrl(routes.users.show, user.id) : undefined}
        aria-label={`Preview ${user.name}`}
        preload="intent"
      >
        Preview
      </Link>
    </li>
  );
}

function Paging({ total, pageCount }: { total: number; pageCount: number }) {
  const [wantedPage, setPage] = useQueryParam(routes.users.index, 'page');
  const page = Math.min(Math.max(1, wantedPage), pageCount);
  return (
    <nav className="paging" aria-label="Pages">
      <span className="muted" aria-live="polite">
        {total} found · page {page} of {pageCount}
      </span>
      <Button disabled={page === 1} onClick={() => setPage(page - 1)}>
        Previous
      </Button>
      <Button disabled={page === pageCount} onClick={() => setPage(page + 1)}>
        Next
      </Button>
    </nav>
  );
}

export function UserList() {
  const list = useRouteData(listLoader);
  const hasDialog = useIsActive(routes.users.index.list.preview);
  if (!list) return null;
  return (
    <>
      {!hasDialog && <ErrorNotice />}
      <ul className="users">
        {list.shown.map((user) => (
          <UserCard key={user.id} user={user} />
        ))}
      </ul>
      <Paging total={list.total} pageCount={list.pageCount} />
      <Outlet />
    </>
  );
}
