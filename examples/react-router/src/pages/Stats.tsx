// A lazy route: React Router takes `loader` and `Component` from this module.
import { useLoaderData } from 'react-router';
import { fetchNotes } from '../api';

export async function loader() {
  const notes = await fetchNotes();
  return { total: notes.length, starred: notes.filter((note) => note.isStarred).length };
}

export function Component() {
  const { total, starred } = useLoaderData<typeof loader>();
  return (
    <>
      <h1>Stats</h1>
      <p>
        {starred} of {total} notes starred
      </p>
    </>
  );
}
