import { useBlocker, useNavigate, type ViewProps } from 'redux-named-routes/react';
import type { routes } from '../routes';
import { notes } from '../slices';
import { useAppDispatch, useAppSelector } from '../store';
import { Button, ButtonLink } from '../ui/Button';
import { UnsavedDialog } from './UnsavedDialog';

export function EditNote({ params }: ViewProps<typeof routes.users.show.edit>) {
  const dispatch = useAppDispatch();
  const navigate = useNavigate();
  const saved = useAppSelector((state) => state.notes.saved[params.id] ?? '');
  const text = useAppSelector((state) => state.notes.draft ?? saved);
  const blocker = useBlocker(text !== saved);

  return (
    <>
      <form
        className="card stack"
        onSubmit={(event) => {
          event.preventDefault();
          dispatch(notes.actions.saved(params.id));
          navigate('..');
        }}
      >
        <label htmlFor="note">Your note</label>
        <textarea
          id="note"
          rows={4}
          value={text}
          onChange={(event) => dispatch(notes.actions.typed(event.target.value))}
        />
        <div className="actions">
          <Button primary>Save</Button>
          <ButtonLink to="..">Cancel</ButtonLink>
        </div>
      </form>
      {blocker.isBlocked && <UnsavedDialog onStay={blocker.cancel} onLeave={blocker.proceed} />}
    </>
  );
}
