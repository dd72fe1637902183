import { miniSerializeError } from '@reduxjs/toolkit';
import type { RouteError } from './types.js';

/** The fields of an RTK Query error or a `Response` that tell what went wrong. */
interface HttpFailure {
  status?: unknown;
  statusText?: unknown;
  error?: unknown;
  data?: { message?: unknown } | null;
}

function describeFailure({ status, statusText, error, data }: HttpFailure): string {
  const text = [data?.message, error, statusText].find((it) => it && typeof it === 'string');
  if (text) return text as string;
  return Number.isFinite(status) ? `Request failed with status ${status}` : 'Navigation failed';
}

/** What was thrown, as JSON. It has no stack, because the state may be written into a page. */
export function toRouteError(thrown: unknown): RouteError {
  const failure: HttpFailure = Object(thrown);
  const { status } = failure;
  // RTK Query names a failure that has no HTTP status, such as FETCH_ERROR, in `status`.
  const statusName = typeof status === 'string' ? status : undefined;
  const {
    message = describeFailure(failure),
    code = statusName,
    name,
  } = miniSerializeError(thrown);
  return {
    message,
    ...(code && { code }),
    ...(name && { name }),
    ...(Number.isFinite(status) && { status: status as number }),
  };
}
