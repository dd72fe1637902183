/** Not every driver can hear the console, so a page lists what went wrong in `window.errors`. */
export function collectErrors() {
  const errors = (window.errors = []);
  addEventListener('error', ({ message }) => errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
  for (const method of ['error', 'warn']) {
    console[method] = (...args) => errors.push(args.join(' '));
  }
}
