import { defineViews, keepAlive, layout, lazySection, lazyView } from 'redux-named-routes/react';
import { EditNote } from './pages/EditNote';
import { Login } from './pages/Login';
import { UserLayout } from './pages/UserLayout';
import { UserList } from './pages/UserList';
import { PreviewDialog, UserPreview } from './pages/UserPreview';
import { UserProfile } from './pages/UserProfile';
import { UserSearch } from './pages/UserSearch';
import { routes } from './routes';
import { ErrorNotice } from './ui/ErrorNotice';

export const views = defineViews(routes, {
  home: null,
  // Its code loads on demand, and its ticks are still there when the user comes back.
  about: keepAlive(lazyView(() => import('./pages/About'))),
  login: Login,
  users: {
    index: layout(
      UserSearch,
      // The list is a layout, so that it stays behind the dialog.
      { list: layout(UserList, { preview: layout(PreviewDialog, { show: UserPreview }) }) },
      { error: ErrorNotice },
    ),
    show: layout(UserLayout, { index: UserProfile, edit: EditNote }, { error: ErrorNotice }),
  },
  admin: lazySection(() => import('./admin/section')),
});
