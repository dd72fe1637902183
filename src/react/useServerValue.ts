import { useSyncExternalStore } from 'react';

const subscribeToNothing = () => () => {};

/** What `read` gives on a server and while React hydrates. No other render calls it. */
export function useServerValue<Value>(read: () => Value): Value | undefined {
  return useSyncExternalStore(subscribeToNothing, () => undefined, read);
}
