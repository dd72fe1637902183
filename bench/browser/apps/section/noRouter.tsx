// The least that any router could do: the import, then the request, then a render.
import { useState } from 'react';
import { createStore, Page, render, Shell } from '../shared.tsx';

function App() {
  const [page, setPage] = useState(<Page title="home" />);
  async function openReport(event) {
    event.preventDefault();
    const { fetchReport, Report } = await import('./Reports.tsx');
    const report = await fetchReport();
    history.pushState(null, '', '/report');
    setPage(<Report {...report} />);
  }
  const menu = ['/', '/report'].map((path) => {
    const current = path === location.pathname && { className: 'active', 'aria-current': 'page' };
    return (
      <a key={path} href={path} onClick={openReport} {...current}>
        {path}
      </a>
    );
  });
  return <Shell menu={menu}>{page}</Shell>;
}

export const start = () => render(createStore(), <App />);
