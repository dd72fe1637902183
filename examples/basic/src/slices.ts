import { createSlice, type PayloadAction } from '@reduxjs/toolkit';

export const session = createSlice({
  name: 'session',
  initialState: { isSignedIn: false },
  reducers: {
    signedIn: () => ({ isSignedIn: true }),
    signedOut: () => ({ isSignedIn: false }),
  },
});

interface Notes {
  saved: Record<number, string | undefined>;
  /** In the store, so that time travel replays the typing too. */
  draft: string | null;
}

const noNotes: Notes = { saved: {}, draft: null };

export const notes = createSlice({
  name: 'notes',
  initialState: noNotes,
  reducers: {
    typed(state, { payload }: PayloadAction<string>) {
      state.draft = payload;
    },
    saved(state, { payload: id }: PayloadAction<number>) {
      state.saved[id] = state.draft ?? state.saved[id];
      state.draft = null;
    },
    discarded(state) {
      state.draft = null;
    },
  },
});
