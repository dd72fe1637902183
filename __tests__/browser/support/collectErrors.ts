import { isTimingWarning } from './isTimingWarning.js';

/** The page's uncaught errors, console errors and warnings, as they come. */
export function collectErrors(page) {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    const text = message.text();
    if (['error', 'warning'].includes(message.type()) && !isTimingWarning(text)) errors.push(text);
  });
  return errors;
}
