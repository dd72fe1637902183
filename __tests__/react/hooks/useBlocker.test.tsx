/** @jest-environment jsdom */
import { goBack, pushPath, updateQuery } from 'redux-named-routes';
import { useBlocker } from 'redux-named-routes/react';
import { flush, forbidConsole, renderApp, renderProbe, routes } from '../support/render.js';

forbidConsole();

function Form({ name = 'form', when }) {
  return useBlocker(when).isBlocked ? `${name} asks` : null;
}

const isUnloadHeld = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }));

test.each([false, true])('holds until it is answered, with StrictMode %s', async (strict) => {
  const app = renderProbe(() => useBlocker(true), { strict, at: ['/', '/users'] });
  await app.go(routes.login);
  expect([app.last().isBlocked, app.state().path]).toEqual([true, '/users']);
  await flush(app.last().cancel);
  expect([app.last().isBlocked, app.state().pending]).toEqual([false, null]);

  await app.send(goBack());
  expect([app.last().isBlocked, app.address()]).toEqual([true, '/users']);
  await flush(app.last().proceed);
  expect([app.last().isBlocked, app.address()]).toEqual([false, '/']);
});

test('asks the latest function', async () => {
  const app = renderApp(<Form when={() => true} />, { at: '/users' });
  app.view.rerender(<Form when={({ from, to }) => from.name !== to.name} />);
  await app.send(updateQuery({ page: 2 }));
  await app.go(routes.login);
  expect([app.state().path, app.text()]).toEqual(['/users?page=2', 'form asks']);
});

test('is blocked only in the form that objects', async () => {
  const app = renderApp(
    <>
      <Form name="clean" when={false} />
      <Form name="willing" when={() => false} />
      <Form name="dirty" when />
    </>,
  );
  await app.go(routes.login);
  expect(app.text()).toBe('dirty asks');
});

test('prompts on unload while it is armed, and holds nothing once it is unmounted', async () => {
  const app = renderApp(<Form when={false} />);
  expect(isUnloadHeld()).toBe(false);
  app.view.rerender(<Form when />);
  expect(isUnloadHeld()).toBe(true);
  app.view.unmount();
  expect(isUnloadHeld()).toBe(false);
  await app.go(routes.login);
  expect(app.state().path).toBe('/login');
});

test('lets a form save and leave in one go', async () => {
  const app = renderApp(<Form when />);
  await flush(() => {
    app.view.rerender(<Form when={false} />);
    app.dispatch(pushPath(routes.login));
    expect(app.state().pending.status).toBe('blocked');
  });
  expect(app.state()).toMatchObject({ path: '/login', pending: null });
});

test('keeps the hold when another form still objects', async () => {
  const forms = (when) => (
    <>
      <Form name="first" when={when} />
      <Form name="second" when={() => true} />
    </>
  );
  const app = renderApp(forms(true));
  await app.go(routes.login);
  app.view.rerender(forms(false));
  await flush();
  expect([app.state().path, app.text()]).toEqual(['/', 'second asks']);
});
