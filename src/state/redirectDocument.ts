import { createAction } from '@reduxjs/toolkit';
import { toDocumentUrl } from '../routes/toDocumentUrl.js';
import { REDIRECT_DOCUMENT } from './requestActions.js';

/** Leaves for another document: an http or https URL, or a path to which no basename is added. */
export const redirectDocument = /* @__PURE__ */ createAction(REDIRECT_DOCUMENT, (url: string) => ({
  payload: toDocumentUrl(url),
}));
