import { combineSlices, configureStore } from '@reduxjs/toolkit';
import { useDispatch, useSelector } from 'react-redux';
import { createRouting } from 'redux-named-routes';
import type { AdminState } from './admin/slice';
import { withTimeTravel } from './inspector/withTimeTravel';
import { routes } from './routes';
import { draft, isMasking, session } from './slices';

// A page that was seen before shows at once, and its loaders run again behind it.
export const routing = createRouting({ routes, cache: true });

// The admin section adds a slice of its own when it loads.
export const reducer = combineSlices(
  { routing: routing.reducer },
  session,
  draft,
  isMasking,
).withLazyLoadedSlices<{ admin: AdminState }>();

export const store = configureStore({
  reducer,
  middleware: (getDefault) => getDefault().concat(routing.middleware),
  // For the slider in the page. An app that uses the DevTools extension needs neither line.
  devTools: false,
  enhancers: (getDefault) => getDefault().concat(withTimeTravel),
});

export type RootState = ReturnType<typeof store.getState>;
export type AppDispatch = typeof store.dispatch;

export const useAppSelector = useSelector.withTypes<RootState>();
export const useAppDispatch = useDispatch.withTypes<AppDispatch>();
export const on = routing.on.withTypes<RootState, AppDispatch>();
