import { isTimingWarning } from '../support/isTimingWarning';

/** Not every driver can hear the console, so a page lists what went wrong in `window.errors`. */
export function collectErrors() {
  const errors = (window.errors = []);
  addEventListener('error', ({ message }) => errors.push(message));
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)));
  for (const method of ['error', 'warn']) {
    console[method] = (...args) => isTimingWarning(args[0]) || errors.push(args.join(' '));
  }
}
