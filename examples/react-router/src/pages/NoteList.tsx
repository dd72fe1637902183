import { useSelector } from 'react-redux';
import { Link, useLoaderData } from 'react-router';
import { buildUrl } from 'redux-named-routes';
import { fetchNotes } from '../api';
import { routes } from '../routes';
import type { RootState } from '../store';
import { Star } from './Star';

export const loadNotes = () => fetchNotes();

export function NoteList() {
  const notes = useLoaderData<typeof loadNotes>();
  const read = useSelector((state: RootState) => state.read);
  return (
    <>
      <h1>Notes</h1>
      <ul>
        {notes.map((note) => (
          <li key={note.id}>
            <Link to={buildUrl(routes.notes.show, note.id)}>{note.title}</Link>
            {read[note.id] && <small>Read</small>}
            <Star note={note} />
          </li>
        ))}
      </ul>
    </>
  );
}
