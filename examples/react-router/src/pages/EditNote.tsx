import { useState } from 'react';
import {
  Form,
  redirect,
  useActionData,
  useBlocker,
  useLoaderData,
  useNavigation,
  type ActionFunctionArgs,
} from 'react-router';
import { buildUrl } from 'redux-named-routes';
import { saveNote } from '../api';
import { routes } from '../routes';
import type { loadNote } from './NotePage';

export async function saveEdit({ params, request }: ActionFunctionArgs) {
  const id = Number(params.id);
  const form = await request.formData();
  const title = String(form.get('title')).trim();
  if (!title) return { problem: 'A note needs a title.' };
  await saveNote(id, { title, text: String(form.get('text')) });
  return redirect(buildUrl(routes.notes.show, id));
}

export function EditNote() {
  const note = useLoaderData<typeof loadNote>();
  const result = useActionData<typeof saveEdit>();
  const isSaving = !!useNavigation().formData;
  const [isDirty, setDirty] = useState(false);
  // Saving is a navigation too, to this same page.
  const blocker = useBlocker(
    ({ currentLocation, nextLocation }) =>
      isDirty && currentLocation.pathname !== nextLocation.pathname,
  );

  return (
    <Form method="post" className="editor" onChange={() => setDirty(true)}>
      <h1>Edit note</h1>
      <label>
        Title
        <input name="title" defaultValue={note.title} />
      </label>
      <label>
        Text
        <textarea name="text" rows={4} defaultValue={note.text} />
      </label>
      {result?.problem && <p role="alert">{result.problem}</p>}
      <div className="actions">
        <button className="primary" disabled={isSaving}>
          {isSaving ? 'Saving…' : 'Save'}
        </button>
      </div>
      {blocker.state === 'blocked' && (
        <div role="alertdialog" aria-label="Unsaved changes" className="actions prompt">
          <span>Your changes aren’t saved.</span>
          <button type="button" autoFocus onClick={() => blocker.reset()}>
            Stay
          </button>
          <button type="button" onClick={() => blocker.proceed()}>
            Leave
          </button>
        </div>
      )}
    </Form>
  );
}
