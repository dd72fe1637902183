import { createElement as h } from 'react';
import { render } from 'react-dom';
import { Provider, useSelector } from 'react-redux';
import { Redirect, Route, Switch } from 'react-router';
import { StoreRouter } from 'redux-named-routes/react-router-5';
import { routing, selectName, store } from './store.js';

const Home = ({ history }) => h('button', { onClick: () => history.push('people/7') }, 'Open');
const User = ({ match }) => `User ${match.params.id}: ${useSelector(selectName)}`;

const pages = h(
  Switch,
  null,
  h(Redirect, { from: '/people/:id', to: '/users/:id' }),
  h(Route, { path: '/users/:id', component: User }),
  h(Route, { component: Home }),
);
render(h(Provider, { store }, h(StoreRouter, { routing }, pages)), document.getElementById('root'));
