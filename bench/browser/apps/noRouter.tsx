// The floor: the same pages and history entries, from a piece of state and no route table.
import { memo, useState } from 'react';
import { createStore, fetchReport, Page, render, Shell } from './shared.tsx';

async function loadReport() {
  const [{ createReport }, data] = await Promise.all([import('./Report.tsx'), fetchReport()]);
  return createReport(() => data);
}

const MenuLink = memo(function MenuLink({ link, isActive, show }) {
  async function onClick(event) {
    event.preventDefault();
    const Report = link.page.name === 'report' ? await loadReport() : undefined;
    history.pushState(null, '', link.url);
    show({ link, Report });
  }
  return (
    <a
      href={link.url}
      onClick={onClick}
      className={isActive ? 'active' : undefined}
      aria-current={isActive ? 'page' : undefined}
    >
      {link.label}
    </a>
  );
});

export function start({ links }) {
  function App() {
    const [{ link, Report }, show] = useState(() => ({
      link: links.find(({ url }) => url === location.pathname),
    }));
    const menu = links.map((it) => (
      <MenuLink key={it.label} link={it} isActive={it === link} show={show} />
    ));
    const { name } = link.page;
    return (
      <Shell menu={menu}>
        {Report ? <Report /> : <Page key={name} title={name} id={link.params?.id} />}
      </Shell>
    );
  }
  return render(createStore(), <App />);
}
