import { useEffect, useMemo } from 'react';
import { fail } from '../../routes/RoutingError.js';
import type { UrlRequest } from '../../state/requestTypes.js';
import type { SliceSource } from '../useSlice.js';
import { preloadOnIntent } from './preloadOnIntent.js';
import { preloadPage } from './preloadPage.js';
import { preloadWhenSeen } from './preloadWhenSeen.js';
import type { AnchorAttributes, AnchorProps, Preload, Preloader } from './types.js';

function createPreloader(mode: unknown, request: UrlRequest, source: SliceSource): Preloader {
  const preload: Preload = (options) => preloadPage(source, request, options);
  if (mode === 'viewport') return preloadWhenSeen(preload, source.scope.viewportPreloads);
  if (mode === 'intent' || mode === true) return preloadOnIntent(preload, mode === 'intent');
  return fail('INVALID_PARAM', 'a way to preload', mode, 'Pass true, "intent" or "viewport"');
}

/** Adds what `preload` needs to a link's attributes. A link that leaves the app has no `request`. */
export function usePreload(
  mode: AnchorProps['preload'],
  request: UrlRequest | undefined,
  source: SliceSource,
  attributes: AnchorAttributes,
): Preloader | undefined {
  const preloader = useMemo(
    () => (mode && request ? createPreloader(mode, request, source) : undefined),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- Each render has a new request, and the same page must keep its preload.
    [mode, request?.path, source.scope.view, source.store],
  );
  useEffect(() => preloader?.stop, [preloader]);
  preloader?.attach(attributes);
  return preloader;
}
