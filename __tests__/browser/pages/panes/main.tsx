// An app shell in which panes scroll, and the window doesn't.
import { configureStore } from '@reduxjs/toolkit';
import { StrictMode, useLayoutEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Provider } from 'react-redux';
import { createRouting, defineRoutes } from 'redux-named-routes';
import {
  defineViews,
  Link,
  RouteViews,
  RoutingProvider,
  ScrollRestoration,
} from 'redux-named-routes/react';
import { collectErrors } from '../collectErrors';

collectErrors();

const routes = defineRoutes({ one: '/', two: '/two', late: '/late', own: '/own' });
const routing = createRouting({ routes });
const store = configureStore({
  reducer: { routing: routing.reducer },
  middleware: (getDefault) => getDefault().concat(routing.middleware),
});

function Pane({ as: Tag = 'div', children, ...props }) {
  return (
    <Tag style={{ height: 150, overflow: 'auto' }} {...props}>
      <div style={{ height: 2000 }}>{children}</div>
      <div id={Tag === 'main' ? 'part' : undefined} style={{ height: 2000 }} />
    </Tag>
  );
}

/** `window.remount()` brings the pane, and then a new element for it each time. */
function Late() {
  const [version, setVersion] = useState(0);
  useLayoutEffect(() => void (window.remount = () => setVersion((last) => last + 1)), []);
  return version ? <Pane key={version} className="late" /> : 'Empty';
}

/** A page that looks after its own pane. */
function Own() {
  const pane = useRef(null);
  return (
    <Pane ref={pane} className="own">
      <ScrollRestoration target={pane} />
    </Pane>
  );
}

const views = defineViews(routes, { one: () => 'One', two: () => 'Two', late: Late, own: Own });

function Shell() {
  const aside = useRef(null);
  return (
    <>
      {Object.entries(routes).map(([name, route]) => (
        <Link key={name} to={route} style={{ margin: 8 }}>
          {name}
        </Link>
      ))}
      <Link to="#part">part</Link> <a href="#part">native anchor</a>
      <ScrollRestoration target="main" />
      <ScrollRestoration target={aside} />
      <ScrollRestoration target=".late" />
      <Pane as="aside" ref={aside} />
      <Pane as="main">
        <RouteViews views={views} />
      </Pane>
    </>
  );
}

routing.start(store);
createRoot(document.getElementById('root')).render(
  <StrictMode>
    <Provider store={store}>
      <RoutingProvider routing={routing}>
        <Shell />
      </RoutingProvider>
    </Provider>
  </StrictMode>,
);
