// What the apps have in common: the store, the shell and the page.
import { configureStore } from '@reduxjs/toolkit';
import { createRoot } from 'react-dom/client';
import { Provider, useSelector } from 'react-redux';

const ROWS = Array.from({ length: 20 }, (_, row) => `Row ${row}`);

export function createStore(reducers = {}, middleware = []) {
  const count = (state = 0, action) => (action.type === 'tick' ? state + 1 : state);
  return configureStore({
    reducer: { count, ...reducers },
    middleware: (getDefault) => getDefault().concat(middleware),
  });
}

export function render(store, app) {
  createRoot(document.getElementById('root')).render(<Provider store={store}>{app}</Provider>);
  return store;
}

function Count() {
  return <output>{useSelector((state) => state.count)}</output>;
}

export function Shell({ menu, children }) {
  return (
    <>
      <Count />
      <nav>{menu}</nav>
      <main>{children}</main>
    </>
  );
}

export function Page({ title, id }) {
  return (
    <article>
      <h1>{id ? `${title} ${id}` : title}</h1>
      <ul>
        {ROWS.map((row) => (
          <li key={row}>{row}</li>
        ))}
      </ul>
    </article>
  );
}

export const fetchReport = () => fetch('/slow/report.json').then((response) => response.json());
