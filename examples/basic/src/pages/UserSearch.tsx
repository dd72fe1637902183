import { Outlet, useQueryParams } from 'redux-named-routes/react';
import { LABELS, routes, SORTS } from '../routes';

/** The controls show a change at once, while the list is still loading. Each goes back to page 1. */
function Filters() {
  const [query, setQuery] = useQueryParams(routes.users.index);

  // Typing replaces the entry, so that Back doesn't undo it letter by letter.
  const search = (q: string) => setQuery({ q, page: 1 }, { replace: true, debounce: 250 });
  const toggle = (label: (typeof LABELS)[number]) =>
    setQuery(({ labels }) => ({
      labels: labels.includes(label) ? labels.filter((it) => it !== label) : [...labels, label],
      page: 1,
    }));

  return (
    <div className="filters" role="search">
      <input
        type="search"
        aria-label="Search"
        placeholder="Search"
        value={query.q}
        onChange={(event) => search(event.target.value)}
      />
      <div className="labels" role="group" aria-label="Labels">
        {LABELS.map((label) => (
          <label key={label}>
            <input
              type="checkbox"
              checked={query.labels.includes(label)}
              onChange={() => toggle(label)}
            />
            {label}
          </label>
        ))}
      </div>
      <select
        aria-label="Sort"
        value={query.sort}
        onChange={(event) => setQuery({ sort: SORTS[event.target.selectedIndex], page: 1 })}
      >
        {SORTS.map((sort) => (
          <option key={sort} value={sort}>
            By {sort}
          </option>
        ))}
      </select>
    </div>
  );
}

/** A layout above the list's loader, so a search that fails keeps the box and its text. */
export function UserSearch() {
  return (
    <>
      <h1>Users</h1>
      <p className="muted">Sample data: figures from the history of computing.</p>
      <Filters />
      <Outlet />
    </>
  );
}
