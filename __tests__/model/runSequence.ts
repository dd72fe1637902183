import { ActionCreators } from '@redux-devtools/instrument';
import {
  cancelNavigation,
  go,
  goBackTo,
  proceedNavigation,
  pushPath,
  reloadRouteData,
  replacePath,
  updateQuery,
} from 'redux-named-routes';
import { createModelApp, lateRoutes, routes } from './app';
import { Model, REFUSED } from './model';
import { addressOf, pageOf, withMask } from './paths';
import { LOADED } from './server';

function assertEqual(what, actual, expected) {
  const [a, b] = [actual, expected].map((value) => JSON.stringify(value));
  if (a !== b) throw new Error(`${what}: got ${a}, expected ${b}`);
}

function isJson(value) {
  if (value === null || typeof value !== 'object') {
    return value === null || ['string', 'boolean'].includes(typeof value) || Number.isFinite(value);
  }
  return /Object|Array/.test({}.toString.call(value)) && Object.values(value).every(isJson);
}

/**
 * Plays commands on a real store and on the model, and throws where they differ. `history` starts
 * at /a, `idle` waits for promises and for the history, and `readStack` gives `[entries, index]`.
 * `createCommands` adds commands of its own.
 */
export async function runSequence(
  commands,
  { history, idle, readAddress, readStack, createCommands },
) {
  const model = new Model();
  const { routing, store, gates, commits } = createModelApp(history, model);
  const { server } = model;
  const { dispatch, liftedStore } = store;
  const state = () => store.getState().routing;
  const log = () => liftedStore.getState();
  const isInPast = () => log().currentStateIndex < log().stagedActionIds.length - 1;

  // Ahead of the routing's own subscriber, to see what DevTools did before the routing answers.
  let glimpse;
  store.subscribe(() => (glimpse ??= { slice: state(), isInPast: isInPast() }));
  let stop = routing.start(store);
  let stalePending = false;
  let hasTravelled = false;

  // At every change, not only between steps. Time travel may show any data that was recorded.
  const misplaced = [];
  store.subscribe(() => {
    const { name, location, data } = state();
    if (hasTravelled || model.isPastClearLimit) return;
    const isOwn = (it) =>
      it.name === name && it.search === location.search && it.logouts === model.logouts;
    misplaced.push(...Object.values(data).filter((it) => !isOwn(it)));
  });

  async function openGates() {
    await idle();
    for (const open of gates.splice(0)) {
      open();
      await idle();
    }
  }

  async function release() {
    do await openGates();
    while (gates.length);
    model.release();
  }

  async function travel(action) {
    const before = state();
    glimpse = undefined;
    hasTravelled = true;
    liftedStore.dispatch(action);
    const { slice } = glimpse;
    const { key } = slice.location;
    stalePending = true;
    const isSameEntry = key && key === before.location.key && slice.path === before.path;
    if (isSameEntry || slice.location === before.location) return model.adoptData(slice);
    if (key || glimpse.isInPast) return model.travel(slice);
    model.clear();
    await release();
  }

  async function toPresent() {
    if (isInPast()) await travel(ActionCreators.jumpToState(log().stagedActionIds.length - 1));
    await idle();
    model.settle();
  }

  function move(delta, act) {
    // A browser would leave the test's entries, and a memory history would stop at its end.
    if (!model.canGo(delta)) return;
    act();
    model.go(delta);
  }

  function direct(kind, path) {
    history[kind](path);
    model.write(kind, path);
    model.arrive();
  }

  const play = {
    push: (path) => (dispatch(pushPath(path)), model.request('push', path)),
    replace: (path) => (dispatch(replacePath(path)), model.request('replace', path)),
    mask({ path, mask, replace }) {
      dispatch((replace ? replacePath : pushPath)(path, undefined, { mask }));
      model.request(replace ? 'replace' : 'push', withMask(path, mask));
    },
    goBackTo(path) {
      // Nothing is earlier than a page whose entry a direct push has dropped.
      if (!model.ids.includes(model.shown.id)) return;
      dispatch(goBackTo(path));
      model.goBackTo(path);
    },
    updateQuery({ q, replace }) {
      dispatch(updateQuery({ q }, { replace }));
      model.updateQuery({ q, replace });
    },
    go: (delta) => move(delta, () => dispatch(go(delta))),
    directGo: (delta) => move(delta, () => history.go(delta)),
    directPush: (path) => direct('push', path),
    directReplace: (path) => direct('replace', path),
    release,
    step: () => openGates().then(() => model.step()),
    /** Sees a page and leaves it, so that a later push or Back may find its data kept. */
    async visit(path) {
      play.push(path);
      await release();
      play.push('/a');
    },
    reload() {
      server.version++;
      dispatch(reloadRouteData());
      model.reload();
    },
    reloadNode(name) {
      server.version++;
      dispatch(reloadRouteData(routes[name]));
      model.reload([`/${name}`]);
    },
    async save() {
      await toPresent();
      server.version++;
      dispatch({ type: 'saved' });
      model.reload(['/slow', '/cached']);
    },
    changeQuietly: () => server.version++,
    fail: (status) => (server.failure = status),
    preload: (path) => (void routing.preload(path), model.preload(path)),
    addRoutes: () => (routing.addRoutes(lateRoutes), model.addRoutes()),
    unblock: () => (model.isBlocking = false),
    toggleBlocker: () => (model.isBlocking = !model.isBlocking),
    proceed() {
      const isRecordedDialog = !model.pending && state().pending?.status === 'blocked';
      dispatch(proceedNavigation());
      return isRecordedDialog ? model.cancel() : model.proceed();
    },
    cancel: () => (dispatch(cancelNavigation()), model.cancel()),
    login: () => (model.isLoggedIn = true),
    async logout() {
      await toPresent();
      model.isLoggedIn = false;
      model.logouts++;
      hasTravelled = false;
      dispatch({ type: 'logout' });
      model.clear();
    },
    /** The state is cleared for another user, and the hooks that were waiting answer. */
    async switchUser() {
      await play.logout();
      play.login();
      await play.step();
    },
    jump: (n) => travel(ActionCreators.jumpToState(n % log().stagedActionIds.length)),
    skip(n) {
      const id = log()
        .stagedActionIds.slice(1)
        .at(n % (log().stagedActionIds.length - 1));
      return id && travel(ActionCreators.toggleAction(id));
    },
    reset: () => travel(ActionCreators.reset()),
    ...createCommands?.(model, dispatch),
    async restart(path) {
      stop();
      // A failure would tell data that was kept from the slice from data that was loaded.
      server.failure = null;
      if (path) history.push(path);
      if (path) model.write('push', path);
      const count = commits.length;
      stop = routing.start(store);
      // Whether an unmoved page is committed afresh is no part of the model.
      model.restart(!path && commits.length === count);
      // Nor is whether it loads its data, or keeps it from the slice.
      const isLoaded = LOADED.includes(pageOf(model.shown.path));
      if (isLoaded) play.reload();
      await release();
      if (!isLoaded) model.adoptData(state());
    },
  };

  function check(when) {
    const entry = model.entries[model.index];
    assertEqual(`${when}: the address`, readAddress(), addressOf(entry));
    assertEqual(`${when}: the state is JSON`, isJson(state()), true);
    assertEqual(`${when}: data of another page, or from before a logout`, misplaced, []);
    if (model.loading) return;
    assertEqual(`${when}: the store`, withMask(state().path, state().mask), entry);
    assertEqual(`${when}: it has a route`, state().name !== null, model.shown.hasName);
    assertEqual(`${when}: the data`, Object.values(state().data)[0]?.version, model.shown.data);
    assertEqual(`${when}: the error`, state().error?.status, model.shown.status);
    // Time travel shows a state as it was recorded, `pending` and all.
    if (stalePending) return;
    assertEqual(`${when}: refreshing`, !!state().isRefreshing, !!model.refresh);
    assertEqual(`${when}: pending`, state().pending?.status, model.pending ? 'blocked' : undefined);
  }

  try {
    for (const [step, [type, value]] of [
      ...commands,
      ['release'],
      ['unblock'],
      ['cancel'],
      ['release'],
    ].entries()) {
      const count = commits.length;
      await play[type](value);
      await idle();
      model.settle();
      if (commits.length > count) stalePending = false;
      check(`step ${step}, ${type}`);
    }
    await routing.settled();
  } finally {
    stop();
  }

  assertEqual('the stack', await readStack(model.index), [
    model.entries.map(addressOf),
    model.index,
  ]);
  const isRefused = ({ name, isLoggedIn }) =>
    REFUSED.includes(`/${name?.replace('Slowly', '-slowly')}`) ||
    name?.startsWith('loader') ||
    (['private', 'account'].includes(name) && !isLoggedIn);
  assertEqual('refused pages that were committed', commits.filter(isRefused), []);
}
