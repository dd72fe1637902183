import { Link } from 'redux-named-routes/react';
import { routes } from '../routes';

export default function About() {
  return (
    <div className="card stack">
      <h1>About</h1>
      <p>The URL of this app lives in its Redux store. Some things to try:</p>
      <ul>
        <li>
          <Link to={routes.users} query={{ q: 'compiler' }}>
            Search the list
          </Link>
          , and watch the query.
        </li>
        <li>
          <Link to={routes.users.show.edit} params={3}>
            Edit a note
          </Link>
          : a guard asks you to sign in, and a blocker minds your changes.
        </li>
        <li>
          <Link to={routes.users.show} params={404}>
            Open a user who doesn’t exist
          </Link>
          , whose loader fails.
        </li>
        <li>Drag the slider. The page and the address bar follow, and no loader runs.</li>
      </ul>
    </div>
  );
}
