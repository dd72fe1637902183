/**
 * Tells the compiler of an app's routes, so that it checks names and narrows the slice.
 *
 *     declare module 'redux-named-routes' {
 *       interface Register { routes: typeof routes }
 *     }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- apps add the member
export interface Register {}
