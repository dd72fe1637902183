import { createBrowserRouter } from 'react-router';
import { toRouteObjects } from 'redux-named-routes/react-router';
import { EditNote, saveEdit } from './pages/EditNote';
import { ErrorPage } from './pages/ErrorPage';
import { Layout, Splash } from './pages/Layout';
import { loadNotes, NoteList } from './pages/NoteList';
import { loadNote, NotePage, saveStar } from './pages/NotePage';
import { routes } from './routes';

const pages = toRouteObjects(routes, {
  'notes.index': { Component: NoteList, loader: loadNotes },
  'notes.show': { Component: NotePage, loader: loadNote, action: saveStar },
  'notes.edit': { Component: EditNote, loader: loadNote, action: saveEdit },
  stats: { lazy: () => import('./pages/Stats') },
});

export const router = createBrowserRouter([
  {
    Component: Layout,
    HydrateFallback: Splash,
    ErrorBoundary: ErrorPage,
    // This boundary keeps the layout around a page that has failed.
    children: [{ ErrorBoundary: ErrorPage, children: pages }],
  },
]);
