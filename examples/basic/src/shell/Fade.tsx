import { ViewTransition, type ReactNode } from 'react';
import { useTimeline } from '../inspector/timeline';
import { useAppSelector } from '../store';

/** Fades from one page to the next. styles.css turns that off for reduced motion. */
export function Fade({ children }: { children: ReactNode }) {
  // A replay has to keep up with the slider, and a fading page would be painted over the dialog.
  const { isInPast } = useTimeline();
  const hasDialog = useAppSelector(({ routing }) =>
    [routing.name, routing.previous?.name].includes('users.index.list.preview.show'),
  );
  return (
    <ViewTransition update={isInPast || hasDialog ? 'none' : 'auto'}>{children}</ViewTransition>
  );
}
