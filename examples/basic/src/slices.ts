import { createSlice, type PayloadAction } from '@reduxjs/toolkit';

export const session = createSlice({
  name: 'session',
  initialState: { isSignedIn: false },
  reducers: {
    signedIn: () => ({ isSignedIn: true }),
    signedOut: () => ({ isSignedIn: false }),
  },
});

const noDraft = { text: null as string | null, isSaved: false };

/** The note that is being edited. It is in the store, so that time travel replays the typing too. */
export const draft = createSlice({
  name: 'draft',
  initialState: noDraft,
  reducers: {
    typed: (_, { payload: text }: PayloadAction<string>) => ({ text, isSaved: false }),
    saved: (state) => ({ ...state, isSaved: true }),
    closed: () => noDraft,
  },
});

export const isMasking = createSlice({
  name: 'isMasking',
  initialState: true,
  reducers: { toggled: (isOn) => !isOn },
});
