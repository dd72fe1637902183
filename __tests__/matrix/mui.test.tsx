/** @jest-environment jsdom */
import Button from '@mui/material/Button';
import { fireEvent, screen } from '@testing-library/react';
import { createRef } from 'react';
import { createLink } from 'redux-named-routes/react';
import { flush, forbidConsole, renderApp, routes } from '../react/support/render.js';

forbidConsole();

const ButtonLink = createLink(Button);
const click = (options) => flush(() => fireEvent.click(screen.getByRole('link'), options));

test("MUI's Button becomes an anchor with its own props and the ref, and none of ours", async () => {
  const ref = createRef();
  const app = renderApp(
    <ButtonLink
      ref={ref}
      to={routes.users.show}
      params={7}
      hash="top"
      state={{ a: 1 }}
      replace
      variant="contained"
    >
      Ada
    </ButtonLink>,
    { at: '/app', basename: '/app' },
  );
  const link = screen.getByRole('link', { name: 'Ada' });
  expect(ref.current).toBe(link);
  expect(link.getAttribute('href')).toBe('/app/users/7#top');
  expect(link.className).toContain('MuiButton-contained');
  expect(link.getAttributeNames().sort()).toEqual(['class', 'href', 'tabindex']);

  await click();
  expect(app.state()).toMatchObject({ path: '/users/7#top', state: { a: 1 }, action: 'REPLACE' });
});

test('a handler that prevents the click keeps the page', async () => {
  const app = renderApp(
    <ButtonLink to={routes.login} onClick={(event) => event.preventDefault()} />,
  );
  await click();
  expect(app.state().path).toBe('/');
});

test('preload runs the loader on hover, once', async () => {
  const load = jest.fn(async () => 'Ada');
  const app = renderApp(<ButtonLink to={routes.users.show} params={7} preload />, {
    prepare: ({ routing }) => routing.on(routes.users.show, { load }),
  });
  await flush(() => fireEvent.mouseEnter(screen.getByRole('link')));
  expect([load.mock.calls.length, app.state().path]).toEqual([1, '/']);
  await click();
  expect([load.mock.calls.length, app.state().data]).toEqual([1, { 'users.show': 'Ada' }]);
});
