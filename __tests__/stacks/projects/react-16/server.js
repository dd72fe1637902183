// Node finds no named exports in this React or this Toolkit, and we must load all the same.
import React from 'react';
import server from 'react-dom/server.js';
import { Provider } from 'react-redux';
import { Route } from 'react-router';
import { StoreRouter, toHistory4 } from 'redux-named-routes/react-router-5';
import { routing, selectName, store } from './store.js';

const h = React.createElement;
toHistory4(routing).push('/users/7');
await routing.settled();

const render = ({ match }) => `User ${match.params.id}: ${selectName(store.getState())}`;
const page = h(StoreRouter, { routing }, h(Route, { path: '/users/:id', render }));
console.log(server.renderToStaticMarkup(h(Provider, { store }, page)));
