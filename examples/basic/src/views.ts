import { defineViews, keepAlive, layout, lazyView } from 'redux-named-routes/react';
import { EditNote } from './pages/EditNote';
import { Login } from './pages/Login';
import { UserLayout } from './pages/UserLayout';
import { UserList } from './pages/UserList';
import { PreviewDialog, UserPreview } from './pages/UserPreview';
import { UserProfile } from './pages/UserProfile';
import { routes } from './routes';

export const views = defineViews(routes, {
  home: null,
  // Its code loads on demand, and its ticks are still there when the user comes back.
  about: keepAlive(lazyView(() => import('./pages/About'))),
  login: Login,
  users: {
    // The list is a layout, so that it stays behind the dialog.
    index: layout(UserList, { preview: layout(PreviewDialog, { show: UserPreview }) }),
    show: layout(UserLayout, { index: UserProfile, edit: EditNote }),
  },
});
