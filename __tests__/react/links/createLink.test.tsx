/** @jest-environment jsdom */
import { fireEvent, screen } from '@testing-library/react';
import { createRef, forwardRef } from 'react';
import { createLink } from 'redux-named-routes/react';
import { errorOf } from '../../support/app.js';
import { flush, forbidConsole, renderApp, routes } from '../support/render.js';

forbidConsole();

// The matrix has these cases with MUI's Button.
const Button = forwardRef(({ variant, ...rest }, ref) => (
  <a className={variant} {...rest} ref={ref} />
));
const ButtonLink = createLink(Button);
const click = (options) => flush(() => fireEvent.click(screen.getByRole('link'), options));

test('the component gets its own props, the href and the ref, and none of ours', async () => {
  const ref = createRef();
  const app = renderApp(
    <ButtonLink ref={ref} to={routes.users.show} params={7} replace variant="contained" />,
  );
  expect(ref.current.outerHTML).toBe('<a class="contained" href="/users/7"></a>');
  await click();
  expect(app.state()).toMatchObject({ path: '/users/7', action: 'REPLACE' });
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

test('a component that takes no ref works too', async () => {
  const Card = ({ title, href, onClick }) => <a {...{ href, onClick }}>{title}</a>;
  const CardLink = createLink(Card);
  const app = renderApp(<CardLink to={routes.login} title="Log in" />);
  await click();
  expect([app.text(), app.state().name]).toEqual(['Log in', 'login']);
  expect(CardLink.displayName).toBe('createLink(Card)');
});

test('a missing component gets a clear error', () => {
  expect(errorOf(() => createLink(undefined)).message).toBe(
    'Expected a component for createLink, but got undefined. Check its import.',
  );
});
