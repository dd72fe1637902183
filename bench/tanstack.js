// Bundled for the browser by `contenders.js`: under Node's export conditions `navigate` does nothing.
import { createMemoryHistory } from '@tanstack/history';
import {
  BaseRootRoute,
  BaseRoute,
  createNonReactiveMutableStore,
  createNonReactiveReadonlyStore,
  RouterCore,
} from '@tanstack/router-core';

export function createTanStackRouter(paths) {
  const root = new BaseRootRoute({});
  const children = paths.map((path) => new BaseRoute({ getParentRoute: () => root, path }));
  const options = {
    routeTree: root.addChildren(children),
    history: createMemoryHistory(),
    isServer: false,
    origin: 'http://localhost',
  };
  return new RouterCore(options, () => ({
    createMutableStore: createNonReactiveMutableStore,
    createReadonlyStore: createNonReactiveReadonlyStore,
    batch: (work) => work(),
  }));
}
