import React from 'react';
import ReactDOM from 'react-dom';
import { connect, Provider } from 'react-redux';
import { Link, Prompt, Redirect, Route, Router, Switch } from 'react-router-dom';
import { applyMiddleware, combineReducers, createStore } from 'redux-4';
import { createRoot } from '../../react-router-5/support/render';
import { createHistory, readEntries, untilStill } from './histories';

const Title = connect(({ router }) => ({ pathname: router.location.pathname }))(({ pathname }) => (
  <h1>{pathname}</h1>
));

function Pages({ onRender }) {
  return (
    <>
      <Title />
      <Link to="/users/2?from=link" />
      <Link to={{ pathname: '/album/a b', state: { from: 'link' } }} />
      <Link to="/form" replace />
      <Route render={(props) => (onRender(props), null)} />
      <main>
        <Switch>
          <Redirect from="/moved" to="/users/1?moved" />
          <Route path="/form" render={() => <Prompt message={({ pathname }) => pathname} />} />
          <Route path="/:kind/:id" render={({ match }) => JSON.stringify(match)} />
        </Switch>
      </main>
    </>
  );
}

/** React 17 renders at once, and batching would hide a difference in the order of renders. */
async function rendering(work) {
  if (REACT_MAJOR < 18) return work();
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  await React.act(work);
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
}

/** Keys are random, so each becomes its number in the order of appearance. */
function createSnapshotter() {
  const keys = new Map();
  return function snapshot(value, name?) {
    if (name === 'key' && value) return keys.get(value) ?? keys.set(value, keys.size).get(value);
    if (Array.isArray(value)) return value.map((item) => snapshot(item));
    if (!value || typeof value !== 'object' || value instanceof Date) return value;
    return Object.fromEntries(Object.entries(value).map(([key, it]) => [key, snapshot(it, key)]));
  };
}

/** Plays a scenario on one library, and gives all that the app saw after each step. */
export async function play(library, scenario) {
  const { kind, props, extra, steps } = scenario;
  const { ConnectedRouter, LOCATION_CHANGE, routerActions } = library;
  const hasRoutes = extra === 'routes' && !!library.getRouting;
  const log = [];
  const questions = [];
  let answer = 'yes';

  const history = createHistory(scenario, (message, callback) => {
    log.push(['asked', message]);
    if (answer === 'later') questions.push(callback);
    else callback(answer === 'yes');
  });
  const cleanups = [history.listen((...heard) => log.push(['early listener', ...heard]))];

  const record = (place) => () => (next) => (action) => {
    const { location, action: how, isFirstRendering, method, args } = action.payload ?? {};
    // This one has no old counterpart. It fills our keys when `noInitialPop` forbids the other.
    const isQuietStart = action.type === '@@router/STATUS_CHANGE' && props.noInitialPop && mounting;
    if (!isQuietStart)
      log.push([place, action.type, location, how, isFirstRendering, method, args]);
    return next(action);
  };
  const redirect = (api) => (next) => (action) => {
    const result = next(action);
    if (action.type === LOCATION_CHANGE && action.payload.location.pathname === '/legacy') {
      api.dispatch(routerActions.replace('/users/7'));
      log.push(['after redirect', api.getState().router.location]);
    }
    return result;
  };
  const store = createStore(
    combineReducers({ router: library.connectRouter(history), count: (count = 0) => count + 1 }),
    applyMiddleware(
      record('before'),
      library.routerMiddleware(history),
      record('after'),
      ...(extra === 'redirects' ? [redirect] : []),
    ),
  );
  if (hasRoutes) {
    const routing = library.getRouting(history);
    const routes = routing.addRoutes({ user: '/users/:id', album: '/album/:id', form: '/form' });
    routing.on(routes, { guard: () => true, load: () => 'data' });
  }

  const container = document.body.appendChild(document.createElement('div'));
  let mounting = false;
  let rendered;
  let root;
  let key = 0;
  function renderAnew() {
    const app = (
      <ConnectedRouter key={key++} history={history} {...props}>
        <Pages onRender={(routeProps) => (rendered = routeProps)} />
      </ConnectedRouter>
    );
    const routed = props.omitRouter ? <Router history={history}>{app}</Router> : app;
    mounting = true;
    ReactDOM.flushSync(() => root.render(<Provider store={store}>{routed}</Provider>));
    mounting = false;
  }

  function listenLate() {
    const listener = () => log.push(['late listener', store.getState().router.location]);
    cleanups[1] = history.listen(listener);
  }

  function mount() {
    root = createRoot(container);
    renderAnew();
    listenLate();
  }

  function unmount() {
    cleanups[1]();
    ReactDOM.flushSync(() => root.unmount());
  }

  const doers = {
    action: ({ method, args }) =>
      log.push(['result', store.dispatch(routerActions[method](...args))]),
    history: ({ method, args }) => history[method](...args),
    link: ({ index }) => container.querySelectorAll('a')[index].click(),
    answer: (step) => (answer = step.answer),
    confirm: () => questions.pop()?.(true),
    typing: ({ hash }) => kind !== 'memory' && (window.location.hash = hash),
    otherAction: () => store.dispatch({ type: 'other' }),
    remount: () => (unmount(), mount()),
    newKey: () => (cleanups[1](), renderAnew(), listenLate()),
  };

  const snapshot = createSnapshotter();
  const seen = [];
  async function run(work, mayLandLater) {
    const waits = kind === 'hash' || (kind === 'browser' && mayLandLater);
    await rendering(async () => {
      try {
        work();
      } catch (error) {
        log.push(['thrown', error.message]);
      }
      if (waits) await untilStill();
    });
    // A redirect that has only now been rendered has a `hashchange` to come.
    if (kind === 'hash' && REACT_MAJOR >= 18) await rendering(untilStill);
    const { location, action } = store.getState().router;
    const page = {
      text: container.querySelector('main')?.textContent,
      location: rendered?.location,
      match: rendered?.match,
      isAppsHistory: rendered?.history === history,
    };
    seen.push(
      snapshot({
        history: { location: history.location, action: history.action, ...readEntries(history) },
        log: log.splice(0),
        slice: { location, action, title: container.querySelector('h1')?.textContent },
        page,
      }),
    );
  }

  // A broken escape in the address makes history 4 throw in its own event listener.
  const onError = (event) => (log.push(['uncaught', event.message]), event.preventDefault());
  window.addEventListener('error', onError);
  await run(() => {}, false);
  await run(() => {
    if (scenario.replaceBeforeMount)
      store.dispatch(routerActions.replace(scenario.replaceBeforeMount));
    mount();
  }, false);
  for (const step of steps) {
    const isWrite = step.method === 'push' || step.method === 'replace';
    await run(() => doers[step.by](step), !isWrite);
  }

  unmount();
  cleanups[0]();
  container.remove();
  window.removeEventListener('error', onError);
  return seen;
}
