import { createSlice } from '@reduxjs/toolkit';
import { isNavigationTo } from 'redux-named-routes';
import { routes } from './routes';

const noneRead: Record<number, boolean> = {};

/** The notes that have been opened, whether by a link, an action or Back. */
export const read = createSlice({
  name: 'read',
  initialState: noneRead,
  reducers: {},
  extraReducers(builder) {
    builder.addMatcher(isNavigationTo(routes.notes.show), (state, { payload }) => {
      state[payload.params.id] = true;
    });
  },
});
