// An app on connected-react-router. That package isn't installed, so only an alias can find it.
import { ConnectedRouter, connectRouter, push, routerMiddleware } from 'connected-react-router';
import { createBrowserHistory } from 'history';
import { createElement as h } from 'react';
import { render } from 'react-dom';
import { connect, Provider } from 'react-redux';
import { Redirect, Route, Switch } from 'react-router';
import { applyMiddleware, combineReducers, createStore } from 'redux';

export const history = createBrowserHistory();
const store = createStore(
  combineReducers({ router: connectRouter(history) }),
  applyMiddleware(routerMiddleware(history)),
);

const Home = connect(null, { push })((props) =>
  h('button', { onClick: () => props.push('/people/7?name=Ada') }, 'Open'),
);
const User = connect(({ router }) => router.location.query)(({ match, name, history }) =>
  h('button', { onClick: () => history.push('/admin') }, `User ${match.params.id}: ${name}`),
);
const moved = ({ match, location }) =>
  h(Redirect, { to: `/users/${match.params.id}${location.search}` });

function Admin() {
  document.title = 'Admin was rendered';
  return 'Admin';
}

const pages = h(
  Switch,
  null,
  h(Route, { path: '/people/:id', render: moved }),
  h(Route, { path: '/users/:id', render: (props) => h(User, props) }),
  h(Route, { path: '/admin', component: Admin }),
  h(Route, { path: '/login', render: () => 'Log in' }),
  h(Route, { render: () => h(Home) }),
);
render(
  h(Provider, { store }, h(ConnectedRouter, { history }, pages)),
  document.getElementById('root'),
);
