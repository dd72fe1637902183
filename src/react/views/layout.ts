import type { Layout } from './types.js';

/** A view around the views of a node's children. It renders them with `<Outlet />`. */
export function layout<View, Children>(view: View, children: Children): Layout<View, Children> {
  return { '~layout': view, '~children': children };
}
