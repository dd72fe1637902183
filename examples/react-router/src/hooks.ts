import { replacePath } from 'redux-named-routes';
import { routes } from './routes';
import { routing, type RootState } from './store';

const on = routing.on.withTypes<RootState>();

/** Each `on` returns a function that removes its hooks, which a hot reload needs. */
export const addHooks = () => [
  on(routes.notes.edit, {
    guard: ({ params, getState }) =>
      !getState().isLocked || replacePath(routes.notes.show, params.id),
  }),
];
