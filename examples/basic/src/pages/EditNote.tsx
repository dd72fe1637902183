import { useState } from 'react';
import { pushPath, selectIsActive } from 'redux-named-routes';
import { useBlocker, useRouteData, type ViewProps } from 'redux-named-routes/react';
import { putNote } from '../api';
import { noteLoader } from '../loaders';
import { routes } from '../routes';
import { draft } from '../slices';
import { useAppDispatch, useAppSelector, type AppDispatch, type RootState } from '../store';
import { Button, ButtonLink } from '../ui/Button';
import { ErrorNotice } from '../ui/ErrorNotice';
import { UnsavedDialog } from './UnsavedDialog';

function saveNote(id: number, text: string) {
  return async (dispatch: AppDispatch, getState: () => RootState) => {
    await putNote(id, text);
    // The loaders that name this action in `reloadOn` drop what they have kept.
    dispatch(draft.actions.saved());
    const isStillHere = selectIsActive(getState(), routes.users.show.edit, { id });
    if (isStillHere) dispatch(pushPath(routes.users.show, id));
  };
}

export function EditNote({ params }: ViewProps<typeof routes.users.show.edit>) {
  const dispatch = useAppDispatch();
  const note = useRouteData(noteLoader) ?? '';
  const text = useAppSelector((state) => state.draft.text ?? note);
  const isSaved = useAppSelector((state) => state.draft.isSaved);
  const blocker = useBlocker(text !== note && !isSaved);
  const [status, setStatus] = useState<'editing' | 'saving' | 'failed'>('editing');

  function save() {
    setStatus('saving');
    dispatch(saveNote(params.id, text)).then(
      () => setStatus('editing'),
      () => setStatus('failed'),
    );
  }

  return (
    <>
      <ErrorNotice />
      <form
        className="card stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (status !== 'saving') save();
        }}
      >
        <label htmlFor="note">Your note</label>
        <textarea
          id="note"
          rows={4}
          value={text}
          readOnly={status === 'saving'}
          onChange={(event) => dispatch(draft.actions.typed(event.target.value))}
        />
        {status === 'failed' && (
          <p className="notice" role="alert">
            The note wasn’t saved. Try again in a moment.
          </p>
        )}
        <div className="actions">
          <Button primary>{status === 'saving' ? 'Saving…' : 'Save'}</Button>
          <ButtonLink to="..">Cancel</ButtonLink>
        </div>
      </form>
      {blocker.isBlocked && <UnsavedDialog onStay={blocker.cancel} onLeave={blocker.proceed} />}
    </>
  );
}
