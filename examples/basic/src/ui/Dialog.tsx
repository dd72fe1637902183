import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { useTimeline } from '../inspector/timeline';

interface DialogProps {
  label: string;
  onCancel(): void;
  children: ReactNode;
}

/** Open for as long as it is rendered. Closing it hands the focus back to its opener. */
export function Dialog({ label, onCancel, children }: DialogProps) {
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
    <dialog ref={ref} aria-label={label} inert={isInPast} onCancel={onCancel}>
      <div className="stack">{children}</div>
    </dialog>
  );
}
