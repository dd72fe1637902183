import { resolvePath } from './resolvePath.js';

/** Whether a value from outside, such as `?next=`, is an absolute path that stays in the app. */
export function isInternalPath(text: unknown): text is `/${string}` {
  try {
    return typeof text === 'string' && text[0] === '/' && !!resolvePath(text, '/');
  } catch {
    return false;
  }
}
