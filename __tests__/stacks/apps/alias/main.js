// The app's first step beyond the alias, which the test takes when it has seen the rest work.
import { replacePath } from 'redux-named-routes';
import { getRouting } from 'redux-named-routes/connected-react-router';
import { history } from './app.js';

window.addGuard = () => {
  const routing = getRouting(history);
  const routes = routing.addRoutes({ admin: '/admin', login: '/login' });
  routing.on(routes.admin, { guard: () => replacePath(routes.login) });
  routing.on(routes.login, { load: () => Promise.resolve('form') });
  return routing;
};
