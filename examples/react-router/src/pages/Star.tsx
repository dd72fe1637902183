import { useFetcher } from 'react-router';
import { buildUrl } from 'redux-named-routes';
import type { Note } from '../api';
import { routes } from '../routes';

/** A fetcher isn't a navigation, so the store hears nothing of it. */
export function Star({ note }: { note: Note }) {
  const fetcher = useFetcher();
  const isStarred = fetcher.formData ? fetcher.formData.get('star') === 'true' : note.isStarred;
  return (
    <fetcher.Form method="post" action={buildUrl(routes.notes.show, note.id)}>
      <input type="hidden" name="star" value={String(!isStarred)} />
      <button className="star" aria-label={`Star ${note.title}`} aria-pressed={isStarred}>
        {isStarred ? '★' : '☆'}
      </button>
    </fetcher.Form>
  );
}
