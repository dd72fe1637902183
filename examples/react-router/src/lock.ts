import { createSlice } from '@reduxjs/toolkit';

/** While the notebook is locked, a guard keeps the editor closed. */
export const lock = createSlice({
  name: 'isLocked',
  initialState: false,
  reducers: { toggled: (isLocked) => !isLocked },
});
