import { isPlainObject } from '../../routes/json.js';
import type { ViewEntry } from './types.js';

/** `memo`, `lazy` and `forwardRef` make objects, which React marks with `$$typeof`. */
export function isComponent(value: unknown): value is NonNullable<ViewEntry['View']> {
  return typeof value === 'function' || (isPlainObject(value) && !!value.$$typeof && !value.props);
}
