// Radix's tabs and dialog with URLs of their own. `?transition` in the first URL animates pages.
import * as Dialog from '@radix-ui/react-dialog';
import * as Tabs from '@radix-ui/react-tabs';
import { configureStore } from '@reduxjs/toolkit';
import { Fragment, StrictMode, ViewTransition } from 'react';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import {
  buildUrl,
  createRouting,
  defineRoutes,
  goBackTo,
  param,
  route,
  updateQuery,
} from 'redux-named-routes';
import {
  defineViews,
  layout,
  Link,
  NavLink,
  Outlet,
  RouteAnnouncer,
  RouteViews,
  RoutingProvider,
  ScrollRestoration,
  useQueryParam,
  useRouteName,
} from 'redux-named-routes/react';
import { collectErrors } from '../collectErrors';

collectErrors();

const TABS = ['profile', 'billing', 'team'];
const routes = defineRoutes({
  settings: route('/settings', {}, { profile: 'profile', billing: 'billing', team: 'team' }),
  photos: route('/photos', { query: { page: param.int(1), q: param.string('') } }, { peek: ':id' }),
  photo: '/photo/:id',
});
const routing = createRouting({ routes });
const store = configureStore({
  reducer: { routing: routing.reducer },
  middleware: (getDefault) => getDefault().concat(routing.middleware),
});

const Tall = ({ children }) => <div style={{ height: 5000, paddingTop: 800 }}>{children}</div>;

function Settings() {
  const tab = useRouteName().split('.')[1];
  return (
    <Tall>
      <h1>Settings</h1>
      <Tabs.Root value={tab} activationMode="manual">
        <Tabs.List>
          {TABS.map((name) => (
            <Tabs.Trigger key={name} value={name} asChild>
              <Link to={routes.settings[name]} scroll={false}>
                {name}
              </Link>
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        <Tabs.Content value={tab}>
          <Outlet />
        </Tabs.Content>
      </Tabs.Root>
    </Tall>
  );
}

/** It has no `h1`. */
function Photos() {
  const [text, setText] = useQueryParam(routes.photos, 'q');
  return (
    <Tall>
      <p>Photos</p>
      <Link to={routes.photos.peek} params={7} mask={buildUrl(routes.photo, 7)}>
        open
      </Link>{' '}
      <NavLink to={routes.photos} query={{ page: 2 }} matchQuery focus>
        page 2
      </NavLink>
      <input
        value={text}
        onChange={(event) => setText(event.target.value, { debounce: window.debounce })}
      />
      <Outlet />
    </Tall>
  );
}

function Peek({ params }) {
  return (
    <Dialog.Root open onOpenChange={() => store.dispatch(goBackTo(routes.photos))}>
      <Dialog.Portal>
        <Dialog.Overlay style={{ position: 'fixed', inset: 0 }} />
        <Dialog.Content aria-describedby={undefined} style={{ position: 'fixed', top: 100 }}>
          <Dialog.Title>Peek at {params.id}</Dialog.Title>
          <Dialog.Close>close</Dialog.Close> <Link to={routes.settings.team}>leave</Link>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

const views = defineViews(routes, {
  settings: layout(Settings, Object.fromEntries(TABS.map((name) => [name, () => `Your ${name}`]))),
  photos: layout(Photos, { peek: Peek }),
  photo: ({ params }) => <h1>Photo {params.id}</h1>,
});

const transition = location.search === '?transition';
const Animated = transition ? ViewTransition : Fragment;

Object.assign(window, { store, updateQuery });
routing.on(routes.photos, { guard: () => window.verdict ?? true });
routing.start(store);
createRoot(document.getElementById('root')).render(
  <StrictMode>
    <Provider store={store}>
      <RoutingProvider routing={routing}>
        <nav>
          <Link to={routes.settings.profile}>settings</Link>
          <Link to={routes.settings.profile} scroll={false} focus={false}>
            quietly
          </Link>
        </nav>
        <Animated>
          <main>
            <RouteViews views={views} transition={transition} />
          </main>
        </Animated>
        <ScrollRestoration />
        <RouteAnnouncer />
      </RoutingProvider>
    </Provider>
  </StrictMode>,
);
