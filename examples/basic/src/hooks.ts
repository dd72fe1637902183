import { replacePath } from 'redux-named-routes';
import { listLoader, noteLoader, previewLoader, userLoader } from './loaders';
import { routes } from './routes';
import { draft } from './slices';
import { on, type RootState } from './store';

function requireAccount({ to, getState }: { to: { path: string }; getState(): RootState }) {
  const { isSignedIn } = getState().session;
  return isSignedIn || replacePath(routes.login, {}, { query: { next: to.path } });
}

/** Each `on` returns a function that removes its hooks, which a hot reload needs. */
export const addHooks = () => [
  // It comes before the section's code, so a user whom it refuses never fetches that.
  on(routes.admin, { guard: requireAccount }),
  on(routes.users.show.edit, {
    guard: requireAccount,
    onLeave({ dispatch, getState }) {
      if (getState().draft.text !== null) dispatch(draft.actions.closed());
    },
  }),
  on(listLoader),
  on(previewLoader),
  on(userLoader),
  on(noteLoader),
];
