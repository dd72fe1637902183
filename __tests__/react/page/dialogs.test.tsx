/** @jest-environment jsdom */
import { screen } from '@testing-library/react';
import { createPortal } from 'react-dom';
import {
  RouteAnnouncer,
  ScrollRestoration,
  useLocation,
  useRouteName,
} from 'redux-named-routes/react';
import { fakeScrolling, scrollDown } from '../support/fakeScrolling.js';
import { flush, forbidConsole, renderApp } from '../support/render.js';

forbidConsole();
fakeScrolling();

const List = ({ heading }) => (
  <section>
    {heading}
    {['Ada', 'Bo', 'Cy', 'Di'].map((name) => (
      <button key={name}>{name}</button>
    ))}
  </section>
);

const Dialog = ({ as: Tag = 'div', ...props }) =>
  createPortal(
    <Tag {...props}>
      <h1>Details</h1>
      <button autoFocus>Close</button>
    </Tag>,
    document.body,
  );

function App({ dialog = { role: 'dialog' }, heading, shell, Main = 'main' }) {
  const name = useRouteName();
  const { search } = useLocation();
  return (
    <>
      {shell}
      <Main>{name === 'login' ? <p>Sign in</p> : <List heading={heading} />}</Main>
      {(name === 'users.show' || search.includes('dialog')) && <Dialog {...dialog} />}
      <ScrollRestoration />
      <RouteAnnouncer />
    </>
  );
}

async function show({ at = '/users', ...props } = {}) {
  const app = renderApp(<App {...props} />, { at, strict: true });
  await flush();
  scrollDown(300);
  return app;
}

const read = () => [scrollY, document.activeElement.textContent];

describe.each([
  ['an h1', { heading: <h1>Users</h1> }],
  ['no h1', {}],
  ['no h1 and no main', { Main: 'div' }],
])('a page with %s', (_, page) => {
  test.each([
    { role: 'dialog' },
    { role: 'alertdialog' },
    { role: 'dialog', 'aria-modal': true },
    { as: 'dialog', open: true },
  ])('keeps its place under %j, and gets the focus back', async (dialog) => {
    const app = await show({ ...page, dialog });
    screen.getByText('Bo').focus();
    await app.go('/users/2');
    expect(read()).toEqual([300, 'Close']);
    await app.go('/users/3');
    expect(scrollY).toBe(300);
    await app.go('/users');
    expect(read()).toEqual([300, 'Bo']);
  });

  test('gives way to a new page that opens with a dialog', async () => {
    const app = await show(page);
    await app.go('/login?dialog');
    expect(scrollY).toBe(0);
  });

  test('gives way to a new page that its dialog leads to', async () => {
    const app = await show(page);
    await app.go('/users/2');
    await app.go('/login');
    expect(scrollY).toBe(0);
  });
});

test('a dialog that the query opens keeps the page in place too', async () => {
  const app = await show();
  screen.getByText('Bo').focus();
  await app.go('/users?dialog=2');
  await app.go('/users?dialog=3');
  expect(read()).toEqual([300, 'Close']);
  await app.go('/users');
  expect(read()).toEqual([300, 'Bo']);
  await app.go('/users?page=2');
  expect(scrollY).toBe(0);
});

test('a dialog that the document opened with keeps the page in place as it moves on', async () => {
  const app = await show({ at: '/users/2' });
  await app.go('/users/3');
  expect(scrollY).toBe(300);
});

describe('under a heading that every page shares', () => {
  const withHeading = (rest) => (
    <>
      <h1>Acme</h1>
      {rest}
    </>
  );

  test('a cookie notice is no routed dialog, before one opens or after', async () => {
    const app = await show({ shell: withHeading(<div role="dialog">Cookies</div>) });
    await app.go('/login');
    expect(scrollY).toBe(0);
    await app.go('/users');
    await app.go('/users/2');
    scrollDown(300);
    await app.go('/login');
    expect(scrollY).toBe(0);
  });

  test('nor is a menu drawer that is sliding shut', async () => {
    const Drawer = () => (
      <div role="dialog" data-state={useRouteName() === 'login' ? 'closed' : 'open'}>
        <button autoFocus>Menu</button>
      </div>
    );
    const app = await show({ shell: withHeading(<Drawer />) });
    await app.go('/login');
    expect(scrollY).toBe(0);
  });
});
