import { configureStore } from '@reduxjs/toolkit';
import { createRouting } from 'redux-named-routes';
import { dataRouterHistory } from 'redux-named-routes/react-router';
import { lock } from './lock';
import { read } from './read';
import { router } from './router';
import { routes } from './routes';

export const routing = createRouting({ routes, history: dataRouterHistory(router) });

export const store = configureStore({
  reducer: { routing: routing.reducer, isLocked: lock.reducer, read: read.reducer },
  middleware: (getDefault) => getDefault().concat(routing.middleware),
});

export type RootState = ReturnType<typeof store.getState>;
