import { useEffect, useRef, useState } from 'react';
import { useStore } from 'react-redux';
import { getStore } from '../../navigation/viewQueries.js';
import { splitUrl } from '../../routes/encoding.js';
import type { NavigationTarget } from '../../state/requestTypes.js';
import { useScope, useVisit } from '../context.js';
import { useClientLayoutEffect } from '../useClientLayoutEffect.js';
import { useSlice } from '../useSlice.js';
import { readDestination } from './readDestination.js';
import { follow } from './resolveDestination.js';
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
  const scope = useScope();
  const store = useStore();
  const visit = useVisit();
  const request = readDestination(scope.view.table, destination);

  // A parent may start the routing in an effect, which runs after ours, and StrictMode then stops
  // and starts it again. So we wait for a second render, or for the commit of a later start.
  const [isMounted, setIsMounted] = useState(false);
  useClientLayoutEffect(() => setIsMounted(true), []);
  useSlice((slice) => slice.location);

  // The query and the state often tell where the user was, so they change as we navigate.
  const redirectKey = `${visit} ${splitUrl(request.path)[0]}`;
  const done = useRef('');
  useEffect(() => {
    if (!isMounted || !visit || done.current === redirectKey) return;
    if (!getStore(scope.view)) return;
    done.current = redirectKey;
    follow(request, scope, store, { replace: !push, relative: destination.relative });
  });
  return null;
}
