import { createSlice } from '@reduxjs/toolkit';
import { session } from '../slices';
import { reducer } from '../store';

export interface AdminState {
  isUnlocked: boolean;
}

const locked: AdminState = { isUnlocked: false };

/** It joins the store when the section's code loads. */
export const admin = createSlice({
  name: 'admin',
  initialState: locked,
  reducers: { toggled: ({ isUnlocked }) => ({ isUnlocked: !isUnlocked }) },
  selectors: { selectIsUnlocked: ({ isUnlocked }) => isUnlocked },
  extraReducers: (builder) => builder.addCase(session.actions.signedOut, () => locked),
}).injectInto(reducer, { overrideExisting: true });
