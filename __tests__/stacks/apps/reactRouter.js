import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import { Provider, useSelector } from 'react-redux';
import { useNavigate, useParams, useRoutes } from 'react-router';
import { StoreRouter } from 'redux-named-routes/react-router';
import { routing, selectName, store } from './store.js';

function Home() {
  const navigate = useNavigate();
  return h('button', { onClick: () => navigate('/users/7') }, 'Open');
}
const User = () => `User ${useParams().id}: ${useSelector(selectName)}`;
const Pages = () =>
  useRoutes([
    { path: '/', element: h(Home) },
    { path: '/users/:id', element: h(User) },
  ]);

createRoot(document.getElementById('root')).render(
  h(Provider, { store }, h(StoreRouter, { routing }, h(Pages))),
);
