import { isPlainObject } from '../../../routes/json.js';
import { fail } from '../../../routes/RoutingError.js';
import { isComponent } from '../isComponent.js';

/** Refuses a mistake in a layout's options now. It would else show only once a page had failed. */
export function checkStandIns(standIns: unknown = {}): void {
  const fix = 'Write { notFound: NotFound, error: ErrorView, fallback: <Skeleton /> }';
  if (!isPlainObject(standIns)) fail('INVALID_PARAM', 'options for layout', standIns, fix);

  for (const [key, value] of Object.entries(standIns)) {
    if (key === 'fallback') {
      if (isComponent(value))
        fail('INVALID_PARAM', "an element as a layout's fallback", value, fix);
    } else if (key !== 'notFound' && key !== 'error') {
      fail('INVALID_PARAM', "the name of a layout's option", key, fix);
    } else if (value !== undefined && !isComponent(value)) {
      fail('INVALID_PARAM', `a component as a layout's ${key}`, value, fix);
    }
  }
}
