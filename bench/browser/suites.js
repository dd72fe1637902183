// What is measured: each suite's apps, what they are given, and the rows that it prints.
import { DELAY_MS } from './serveApp.js';
import { LINK_COUNT, ROUTE_COUNT, site } from './site.js';

const ROUTERS = {
  ours: 'redux-named-routes',
  tanstack: 'TanStack Router',
  reactRouter: 'React Router, data mode',
};

export const suites = {
  pages: {
    title: `${ROUTE_COUNT} routes, a menu of ${LINK_COUNT} links`,
    folder: '.',
    script: 'measurePage',
    path: site.links[0].url,
    input: site,
    apps: {
      noRouter: 'No router',
      ...ROUTERS,
      oursWithoutMemo: 'redux-named-routes, with no memo around the menu',
    },
    rows: [
      { key: 'firstPage', title: 'From defining the routes to the first page, ms', target: 0.7 },
      { key: 'click', title: 'From a click to the next page, ms', target: 1 },
      {
        key: 'lazyPage',
        title: `A lazy page, code and data ${DELAY_MS} ms each, ms`,
        target: 1.05,
      },
      { key: 'action', title: 'An action that has nothing to do with routing, µs' },
    ],
    phases: ['defineRoutes', 'createRouting', 'start', 'defineViews'],
  },
  data: {
    title: `Loaders that take ${DELAY_MS} ms`,
    folder: 'data',
    script: 'measureData',
    path: '/records/first',
    input: { delay: DELAY_MS },
    apps: ROUTERS,
    rows: [
      { key: 'firstVisit', title: 'A click to a page that is new, ms' },
      { key: 'back', title: 'Back, ms', target: 1 },
      { key: 'revisit', title: 'A click to a page that was seen before, ms', target: 1 },
      { key: 'viewport', title: 'A click on a link that has been in the viewport, ms', target: 1 },
    ],
  },
  section: {
    title: `A lazy section, code and data ${DELAY_MS} ms each`,
    folder: 'section',
    script: 'measureSection',
    path: '/',
    input: {},
    apps: { noRouter: 'the two in a row, with no router', ours: ROUTERS.ours },
    rows: [
      { key: 'section', title: 'From a click to its page, ms', target: 1.05, peers: ['noRouter'] },
    ],
  },
};
