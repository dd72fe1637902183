/** An error for a loader to throw when the record that the URL names doesn't exist. */
export function notFound(message = 'Not found'): Error & { status: 404 } {
  // With these three, React Router takes it for a 404 when one of its own loaders throws it.
  const response = { statusText: 'Not Found', internal: false, data: message };
  const fields = { name: 'NotFoundError', status: 404 as const, ...response };
  return Object.assign(new Error(message), fields);
}
