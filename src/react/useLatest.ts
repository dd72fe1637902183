import { useInsertionEffect, useRef } from 'react';

/** A ref to the value of the last commit, for callbacks that must keep their identity. */
export function useLatest<Value>(value: Value): { readonly current: Value } {
  const latest = useRef(value);
  // This runs before all layout effects, a child's included.
  useInsertionEffect(() => {
    latest.current = value;
  });
  return latest;
}
