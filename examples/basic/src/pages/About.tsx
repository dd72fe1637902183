import { useId, type ReactNode } from 'react';
import { Link } from 'redux-named-routes/react';
import { routes } from '../routes';

function Task({ children }: { children: ReactNode }) {
  const id = useId();
  return (
    <li>
      <input type="checkbox" aria-labelledby={id} />
      <span id={id}>{children}</span>
    </li>
  );
}

export default function About() {
  return (
    <div className="card stack">
      <h1>About</h1>
      <p>The URL of this app lives in its Redux store. Some things to try and tick off:</p>
      <ul className="checklist">
        <Task>
          <Link to={routes.users} query={{ q: 'compiler', labels: ['languages'] }}>
            Filter the list
          </Link>
          , and open a preview. Its URL is a mask: a new tab shows the whole profile.
        </Task>
        <Task>
          <Link to={routes.users.show.edit} params={3}>
            Edit a note
          </Link>
          : a guard asks you to sign in, and a blocker minds your changes. The list shows what you
          save.
        </Task>
        <Task>Go back to the list. It is there at once, from the cache, and refreshes.</Task>
        <Task>Make the API fail, and do that again. The list stays, with a notice.</Task>
        <Task>
          <Link to={routes.admin.log}>Read the log</Link>. Its section’s code loads once you have
          signed in, and brings a guard of its own.
        </Task>
        <Task>
          <Link to={routes.users.show} params={404}>
            Open a user who doesn’t exist
          </Link>
          , whose loader says “not found”.
        </Task>
        <Task>
          <Link to={routes.users.show} params={100}>
            Open a record that has moved
          </Link>
          , whose loader redirects.
        </Task>
        <Task>Drag the slider. The page and the address bar follow, and no loader runs.</Task>
      </ul>
    </div>
  );
}
