/** @jest-environment jsdom */
import { screen } from '@testing-library/react';
import { RouteAnnouncer, useRouteName } from 'redux-named-routes/react';
import { flush, forbidConsole, renderApp } from '../support/render.js';

forbidConsole();

function Page({ role, isRemade }) {
  const name = useRouteName();
  return (
    <main>
      <h1>{name}</h1>
      <div role={role} key={isRemade && name}>
        <button>item</button>
      </div>
      <RouteAnnouncer />
    </main>
  );
}

async function leaveFrom(props) {
  const app = renderApp(<Page {...props} />);
  await flush();
  screen.getByText('item').focus();
  await app.go('/login');
  return [document.activeElement.textContent, screen.getByRole('status').textContent];
}

test.each([
  'tablist',
  'menu',
  'menubar',
  'toolbar',
  'listbox',
  'radiogroup',
  'tree',
  'grid',
  'treegrid',
  'combobox',
  'slider',
  'spinbutton',
])('the focus stays in a %s, and the page is announced', async (role) => {
  expect(await leaveFrom({ role })).toEqual(['item', 'login']);
});

test.each(['navigation', 'tabpanel', 'list'])('the focus leaves a %s', async (role) => {
  expect(await leaveFrom({ role })).toEqual(['login', 'login']);
});

test('the focus goes to the heading when the widget has left the screen', async () => {
  expect(await leaveFrom({ role: 'tablist', isRemade: true })).toEqual(['login', 'login']);
});
