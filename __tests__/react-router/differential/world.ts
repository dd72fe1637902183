// One app, built twice: on a bare data router, and on one under a store whose guards allow all.
import { createPath } from 'history';
import { goBack, pushPath } from 'redux-named-routes';
import { dataRouterHistory } from 'redux-named-routes/react-router';
import { createApp } from '../../support/app';
import { RR } from '../support/reactRouter';
import { createRouteObjects, routes } from './routeObjects';
import { windows } from './windows';

const NAVIGATIONS = ['link', 'post', 'search', 'pushPath', 'go', 'goBack'];
const GUARDS = { sync: () => true, async: async () => true };
const sides = { bare: createRouteObjects(), ours: createRouteObjects() };

/** How far a step moves through the history, if it does. */
export const readDelta = ([name, delta]) => ({ go: delta, goBack: -1 })[name];

/** All that `RouterProvider` renders from. */
function readPage({ location, matches, errors, ...state }) {
  if (!state.initialized) return undefined;
  return {
    path: createPath(location),
    state: location.state?._isRedirect ? null : location.state,
    routes: matches.map(({ route }) => route.id).join(),
    errors: Object.entries(errors ?? {}).map(([id, error]) => `${id} ${error.status ?? error}`),
    loaderData: state.loaderData,
    actionData: state.actionData,
    historyAction: state.historyAction,
    preventScrollReset: state.preventScrollReset,
  };
}

function createRouter(kind, objects, at, window) {
  if (kind === 'memory') return RR.createMemoryRouter(objects, { initialEntries: [at] });
  window.history.pushState(null, '', at);
  return RR.createBrowserRouter(objects, { window });
}

function createSteps(router, app, { unanswered, answers, loadKeys }) {
  const fromComponent = { fromRouteId: 'root' };
  const form = (formMethod) => ({ formMethod, formData: new URLSearchParams({ q: 'x' }) });
  let count = 0;
  return {
    link: (to, options) => router.navigate(to, { ...fromComponent, ...options }),
    post: (to, options) => router.navigate(to, { ...fromComponent, ...form('post'), ...options }),
    search: (to) => router.navigate(to, { ...fromComponent, ...form('get') }),
    pushPath(to) {
      // A new state each time, since the store adds no entry for a request that repeats the last.
      const options = { state: ++count };
      return app ? app.dispatch(pushPath(to, undefined, options)) : router.navigate(to, options);
    },
    fetcherLoad(to, name) {
      if (!loadKeys.has(name)) loadKeys.set(name, `load ${++count}`);
      return router.fetch(loadKeys.get(name), 'root', to);
    },
    // A bare router can throw if a fetcher is used again while it follows a redirect.
    fetcherPost: (to) => router.fetch(`post ${++count}`, 'root', to, form('post')),
    revalidate: () => router.revalidate(),
    go: (delta) => router.navigate(delta),
    goBack: () => (app ? app.dispatch(goBack()) : router.navigate(-1)),
    answer: (which) => answers.push(...unanswered.splice(which === 'all' ? 0 : -1)),
  };
}

/** `guards` is `'bare'` for no store, and else `'none'`, `'sync'` or `'async'`. */
export function createWorld(kind, guards, at) {
  const side = guards === 'bare' ? 'bare' : 'ours';
  const { objects, runs, unanswered, reset } = sides[side];
  const { history, location } = windows[side];
  reset();
  const router = createRouter(kind, objects, at, windows[side]);
  let app;
  if (guards !== 'bare') {
    app = createApp({ routes, history: dataRouterHistory(router), isChecked: false, start: false });
    if (GUARDS[guards]) app.routing.on(routes, { guard: GUARDS[guards] });
    app.start();
  }

  const pages = [];
  const fetcherData = {};
  /** The router's key for each fetcher that loads. */
  const loadKeys = new Map();
  const answers = [];
  let hasOverlapped = false;
  let hasOvertakenGo = false;
  let hasOvertakenBesideFetcher = false;
  let wasLastGo = false;
  /** The page that an overlap has ended on. Its details depend on what it overtook. */
  let afterOverlap;
  function record(published) {
    const { fetchers, navigation } = published;
    const page = readPage(published);
    const text = page && `${page.path} ${page.routes} ${page.errors}`;
    if (text && text !== pages.at(-1)) pages.push(text);
    for (const [key, { data, state }] of fetchers) {
      if (data !== undefined) fetcherData[key] = data;
      hasOverlapped ||= state === 'submitting' && navigation.state !== 'idle';
    }
  }
  record(router.state);
  router.subscribe(record);

  const steps = createSteps(router, app, { unanswered, answers, loadKeys });
  const readAddress = () => createPath(kind === 'memory' ? router.state.location : location);
  return {
    app,
    play([name, ...args]) {
      const { state } = router.state.navigation;
      if (NAVIGATIONS.includes(name)) {
        hasOverlapped ||= state !== 'idle';
        hasOvertakenGo ||= state !== 'idle' && wasLastGo;
        hasOvertakenBesideFetcher ||=
          state !== 'idle' &&
          [...router.state.fetchers.values()].some((it) => it.state === 'submitting');
        wasLastGo = !!readDelta([name, ...args]);
      }
      void steps[name](...args);
    },
    /** Whether a navigation, or a fetcher that may redirect, has met one that was under way. */
    hasOverlapped: () => hasOverlapped,
    hasOvertakenGo: () => hasOvertakenGo,
    hasOvertakenBesideFetcher: () => hasOvertakenBesideFetcher,
    forgetOverlap() {
      hasOverlapped = hasOvertakenBesideFetcher = false;
      // One router may have revalidated them while the other still owes it.
      for (const key of loadKeys.values()) {
        router.deleteFetcher(key);
        delete fetcherData[key];
      }
      loadKeys.clear();
      afterOverlap = router.state.location;
      runs.loader.length = 0;
      pages.splice(0, pages.length - 1);
    },
    /** A window's entries behind the first are those of earlier sequences. */
    canGo: (delta) => kind === 'memory' || history.state.idx + delta >= 0,
    /** One at a time, as responses arrive. Two in one tick race inside a bare router too. */
    deliverAnswer() {
      const answer = answers.shift();
      answer?.();
      return !!answer;
    },
    isWaiting: () => unanswered.length > 0,
    readOutcome: () => ({
      actions: runs.action,
      address: readAddress(),
      path: createPath(router.state.location),
      routes: readPage(router.state).routes,
    }),
    read: () => ({
      actions: runs.action,
      loaders: runs.loader,
      pages,
      address: readAddress(),
      path: createPath(router.state.location),
      page: router.state.location === afterOverlap ? undefined : readPage(router.state),
      navigation: router.state.navigation.state,
      fetcherData,
    }),
    dispose() {
      app?.stop();
      router.dispose();
    },
  };
}
