import type { ComponentProps } from 'react';
import { createLink } from 'redux-named-routes/react';

type Props<Tag extends 'a' | 'button'> = ComponentProps<Tag> & { primary?: boolean };

export function Button({ primary, ...props }: Props<'button'>) {
  return <button className={primary ? 'button primary' : 'button'} {...props} />;
}

/** Looks like a button, and takes the checked props of `Link` beside its own. */
export const ButtonLink = createLink(function Anchor({ primary, ...props }: Props<'a'>) {
  return <a className={primary ? 'button primary' : 'button'} {...props} />;
});
