import { updateQuery } from 'redux-named-routes';
import { Link, useQueryParam } from 'redux-named-routes/react';
import { routes } from '../routes';
import { useAppDispatch } from '../store';
import { searchUsers } from '../users';
import { Avatar } from './Avatar';

export function UserList() {
  const dispatch = useAppDispatch();
  const [text] = useQueryParam(routes.users.index, 'q');
  const [wantedPage, setPage] = useQueryParam(routes.users.index, 'page');
  const { shown, total, page, pageCount } = searchUsers(text, wantedPage);
  // Typing replaces the entry, so that Back doesn't undo it letter by letter.
  const search = (q: string) => dispatch(updateQuery({ q, page: undefined }, { replace: true }));

  return (
    <>
      <div className="heading">
        <div>
          <h1>Users</h1>
          <p className="muted">Sample data: figures from the history of computing.</p>
        </div>
        <input
          type="search"
          aria-label="Search"
          placeholder="Search"
          value={text}
          onChange={(event) => search(event.target.value)}
        />
      </div>
      <ul className="users">
        {shown.map((user) => (
          <li key={user.id}>
            <Link className="card" to={routes.users.show} params={user.id}>
              <Avatar user={user} />
              <span>
                <strong>{user.name}</strong> <small>{user.knownFor}</small>
              </span>
            </Link>
          </li>
        ))}
      </ul>
      <nav className="paging" aria-label="Pages">
        <span className="muted">
          {total} found · page {page} of {pageCount}
        </span>
        <button className="button" disabled={page === 1} onClick={() => setPage(page - 1)}>
          Previous
        </button>
        <button className="button" disabled={page === pageCount} onClick={() => setPage(page + 1)}>
          Next
        </button>
      </nav>
    </>
  );
}
