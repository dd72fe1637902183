import { Link, Outlet, useQueryParam, useRouteData } from 'redux-named-routes/react';
import { listLoader } from '../loaders';
import { routes } from '../routes';
import { Avatar } from '../ui/Avatar';
import { Button } from '../ui/Button';
import { UserFilters } from './UserFilters';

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
  if (!list) return null;
  return (
    <>
      <h1>Users</h1>
      <p className="muted">Sample data: figures from the history of computing.</p>
      <UserFilters />
      <ul className="users">
        {list.shown.map((user) => (
          <li key={user.id} className="card">
            <Avatar user={user} />
            <div>
              <Link className="name" to={routes.users.show} params={user.id}>
                {user.name}
              </Link>
              <small>{user.knownFor}</small>
            </div>
            <Link
              to={routes.users.index.preview.show}
              params={user.id}
              aria-label={`Preview ${user.name}`}
              preload
            >
              Preview
            </Link>
          </li>
        ))}
      </ul>
      <Paging total={list.total} pageCount={list.pageCount} />
      <Outlet />
    </>
  );
}
