import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';

export function UnsavedDialog({ onStay, onLeave }: { onStay(): void; onLeave(): void }) {
  return (
    <Dialog label="Unsaved changes" onCancel={onStay}>
      <h2>Leave without saving?</h2>
      <p className="muted">Your changes to this note will be lost.</p>
      <div className="actions">
        <Button primary onClick={onStay}>
          Keep editing
        </Button>
        <Button onClick={onLeave}>Discard</Button>
      </div>
    </Dialog>
  );
}
