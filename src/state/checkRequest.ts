import type { Action } from 'redux';
import { isPlainObject } from '../routes/json.js';
import { fail } from '../routes/RoutingError.js';
import { go, isDocumentRequest, isPageRequest, updateQuery } from './requestActions.js';

/** As `redirectDocument` spells it, with nothing that a header can't hold. */
const DOCUMENT_URL = /^(https?:\/\/(?=.)|\/(?!\.*[/\\]))[!-~]*$/;

/** Refuses a request that was written by hand, or damaged on its way, and has the wrong payload. */
export function checkRequest(request: Action): void {
  const { type, payload } = request as Action & { payload?: unknown };
  const refuse = (expected: string, received = payload): never =>
    fail('INVALID_PARAM', `${expected} in ${type}`, received, 'Use its action creator');

  if (type === go.type && !Number.isInteger(payload)) {
    fail(
      'INVALID_PARAM',
      'a whole number for go',
      payload,
      'Pass the number of entries to move by',
    );
  }
  if (isDocumentRequest(request) && !DOCUMENT_URL.test(request.payload)) refuse('a URL');
  if (!isPageRequest(request)) return;
  if (!isPlainObject(payload)) return refuse('an object as the payload');

  const { path, name, query, omitted, mask } = payload;
  const isQueryUpdate = type === updateQuery.type;
  const target = 'path' in payload ? path : name;
  if (!isQueryUpdate && typeof target !== 'string') refuse('a path or a name', target);
  if (mask != null && typeof mask !== 'string') {
    fail('INVALID_PARAM', 'a path as the mask', mask, 'Use buildUrl');
  }
  if (omitted != null && !Array.isArray(omitted)) refuse('an array as omitted', omitted);
  if ((isQueryUpdate || query != null) && !isPlainObject(query)) {
    refuse('an object as the query', query);
  }
}
