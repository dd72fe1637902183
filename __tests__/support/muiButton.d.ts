// The shape of MUI's Button, for `npm test`. The matrix compiles the same files with the real one.
import type { ComponentPropsWithRef, ElementType, JSX } from 'react';

type Props<Root extends ElementType> = ComponentPropsWithRef<Root> & {
  variant?: 'text' | 'outlined' | 'contained';
  sx?: object;
};

export default function Button(props: { href: string } & Props<'a'>): JSX.Element;
export default function Button<Root extends ElementType>(
  props: { component: Root } & Props<Root>,
): JSX.Element;
export default function Button(props: Props<'button'>): JSX.Element;
