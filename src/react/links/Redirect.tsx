import { useEffect, useRef, useState } from 'react';
import { splitUrl } from '../../routes/encoding.js';
import type { NavigationTarget } from '../../state/requestTypes.js';
import { useScope, useVisit } from '../context.js';
import { useNavigate } from '../hooks/useNavigate.js';
import { useClientLayoutEffect } from '../useClientLayoutEffect.js';
import { useSlice } from '../useSlice.js';
import { readDestination } from './readDestination.js';
import type { DestinationProps, LooseDestination } from './types.js';

interface RedirectOptions {
  /** Adds a history entry, in place of replacing the current one. */
  push?: boolean | undefined;
}

/** Navigates when it is rendered. It does nothing on a server, where a guard is the way. */
export function Redirect<const To extends NavigationTarget>(
  props: DestinationProps<To> & RedirectOptions,
): null;
export function Redirect({ push, ...destination }: LooseDestination & RedirectOptions): null {
  const { view } = useScope();
  const navigate = useNavigate();
  const visit = useVisit();
  const [reference, state] = readDestination(view.table, destination);

  // A parent may start the routing in an effect, which runs after ours, and StrictMode then stops
  // and starts it again. So we wait for a second render, or for the commit of a later start.
  const [isMounted, setIsMounted] = useState(false);
  useClientLayoutEffect(() => setIsMounted(true), []);
  useSlice((slice) => slice.location);

  // The query and the state often tell where the user was, so they change as we navigate.
  const redirectKey = `${visit} ${splitUrl(reference)[0]}`;
  const done = useRef('');
  useEffect(() => {
    if (!isMounted || !visit || done.current === redirectKey) return;
    if (!view.isRunning()) return;
    done.current = redirectKey;
    navigate(reference, undefined, { state, replace: !push, relative: destination.relative });
  });
  return null;
}
