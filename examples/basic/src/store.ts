import { configureStore } from '@reduxjs/toolkit';
import { useDispatch, useSelector } from 'react-redux';
import { createRouting, replacePath } from 'redux-named-routes';
import { withTimeTravel } from './inspector/withTimeTravel';
import { listLoader, previewLoader, userLoader } from './loaders';
import { routes } from './routes';
import { notes, session } from './slices';

export const routing = createRouting({ routes });

export const store = configureStore({
  reducer: { routing: routing.reducer, session: session.reducer, notes: notes.reducer },
  middleware: (getDefault) => getDefault().concat(routing.middleware),
  // For the slider in the page. An app that uses the DevTools extension needs neither line.
  devTools: false,
  enhancers: (getDefault) => getDefault().concat(withTimeTravel),
});

export type RootState = ReturnType<typeof store.getState>;
export type AppDispatch = typeof store.dispatch;

export const useAppSelector = useSelector.withTypes<RootState>();
export const useAppDispatch = useDispatch.withTypes<AppDispatch>();

const on = routing.on.withTypes<RootState, AppDispatch>();

on(listLoader);
on(previewLoader);
on(userLoader);

on(routes.users.show.edit, {
  guard: ({ to, getState }) =>
    getState().session.isSignedIn || replacePath(routes.login, {}, { query: { next: to.path } }),
  onLeave({ dispatch, getState }) {
    if (getState().notes.draft !== null) dispatch(notes.actions.discarded());
  },
});
