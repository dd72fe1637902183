import type { NavigateOptions } from './types.js';

/** What the router itself takes along when it follows a redirect. */
const DISPLAY_KEYS = ['preventScrollReset', 'viewTransition', 'unstable_viewTransition'];

export function pickDisplayOptions(options: NavigateOptions): NavigateOptions {
  return Object.fromEntries(
    Object.entries(options ?? {}).filter(([key]) => DISPLAY_KEYS.includes(key)),
  );
}

/** Whether the navigation runs an action. A form that uses GET is no more than a link. */
export function isPost(options: NavigateOptions): boolean {
  return !!options && 'formMethod' in options && !/^get$/i.test(options.formMethod ?? 'get');
}

/** Links, forms and hooks name the route that they were rendered in. */
export function isFromComponent(options: NavigateOptions): boolean {
  return !!options && 'fromRouteId' in options;
}
