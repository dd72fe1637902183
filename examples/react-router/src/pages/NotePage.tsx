import { useDispatch } from 'react-redux';
import { useLoaderData, type ActionFunctionArgs, type LoaderFunctionArgs } from 'react-router';
import { pushPath } from 'redux-named-routes';
import { fetchNote, saveNote } from '../api';
import { routes } from '../routes';
import { Star } from './Star';

export const loadNote = ({ params }: LoaderFunctionArgs) => fetchNote(Number(params.id));

export async function saveStar({ params, request }: ActionFunctionArgs) {
  const form = await request.formData();
  await saveNote(Number(params.id), { isStarred: form.get('star') === 'true' });
  return null;
}

export function NotePage() {
  const dispatch = useDispatch();
  const note = useLoaderData<typeof loadNote>();
  return (
    <>
      <h1>{note.title}</h1>
      <p>{note.text}</p>
      <div className="actions">
        <button className="primary" onClick={() => dispatch(pushPath(routes.notes.edit, note.id))}>
          Edit
        </button>
        <button onClick={() => dispatch(pushPath(routes.notes.show, note.id + 1))}>
          Next note
        </button>
        <Star note={note} />
      </div>
    </>
  );
}
