import { lazy } from 'react';
import { defineViews, keepAlive, layout } from 'redux-named-routes/react';
import { EditNote } from './pages/EditNote';
import { Login } from './pages/Login';
import { UserLayout } from './pages/UserLayout';
import { UserList } from './pages/UserList';
import { UserProfile } from './pages/UserProfile';
import { routes } from './routes';

export const views = defineViews(routes, {
  home: null,
  about: lazy(() => import('./pages/About')),
  login: Login,
  users: {
    index: keepAlive(UserList),
    show: layout(UserLayout, { index: UserProfile, edit: EditNote }),
  },
});
