import { useLayoutEffect, useRef } from 'react';
import { useTimeline } from '../inspector/timeline';

export function UnsavedDialog({ onStay, onLeave }: { onStay(): void; onLeave(): void }) {
  const ref = useRef<HTMLDialogElement>(null);
  // A replay only shows the dialog: a modal one would lock the slider that is being dragged.
  const { isInPast } = useTimeline();
  useLayoutEffect(() => {
    const dialog = ref.current!;
    if (isInPast) dialog.open = true;
    else dialog.showModal();
    return () => dialog.close();
  }, [isInPast]);

  return (
    <dialog ref={ref} aria-labelledby="unsaved" inert={isInPast} onCancel={onStay}>
      <div className="stack">
        <h2 id="unsaved">Leave without saving?</h2>
        <p className="muted">Your changes to this note will be lost.</p>
        <div className="actions">
          <button className="button primary" onClick={onStay}>
            Keep editing
          </button>
          <button className="button" onClick={onLeave}>
            Discard
          </button>
        </div>
      </div>
    </dialog>
  );
}
