// All that is in this folder loads on demand, in one chunk. Its routes are in the main registry.
import { replacePath } from 'redux-named-routes';
import { layout } from 'redux-named-routes/react';
import { routes } from '../routes';
import { on } from '../store';
import { logLoader } from './loaders';
import { AdminError, AdminLayout, Log, Settings } from './pages';
import { admin } from './slice';

export const views = layout(AdminLayout, { index: Settings, log: Log }, { error: AdminError });

export function setup() {
  on(routes.admin.log, {
    guard: ({ getState }) =>
      admin.selectors.selectIsUnlocked(getState()) || replacePath(routes.admin),
  });
  on(logLoader);
}
