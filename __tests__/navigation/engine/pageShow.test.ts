/** @jest-environment jsdom */
import { pushPath } from 'redux-named-routes';
import { createApp, deferred, routes } from '../../support/app';

const revive = (persisted) =>
  window.dispatchEvent(new PageTransitionEvent('pageshow', { persisted }));

test('a navigation whose guard left the site is cancelled when Back revives the document', () => {
  const app = createApp();
  app.routing.on(routes.about, { guard: () => deferred().promise });
  app.dispatch(pushPath('/about'));
  revive(false);
  expect(app.state().pending).not.toBeNull();
  revive(true);
  expect(app.state()).toMatchObject({ name: 'home', pending: null });
  app.stop();
});

test('a first location is checked again, as it has no page to stay on', () => {
  const app = createApp({ at: '/about', start: false });
  const guard = jest.fn().mockReturnValueOnce(deferred().promise).mockReturnValue(true);
  app.routing.on(routes.about, { guard });
  app.start();
  revive(true);
  expect(app.state()).toMatchObject({ name: 'about', pending: null });
  app.stop();
});
