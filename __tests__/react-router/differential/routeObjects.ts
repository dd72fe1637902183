import { defineRoutes, route } from 'redux-named-routes';
import { toRouteObjects } from 'redux-named-routes/react-router';
import { RR } from '../support/reactRouter';

export const routes = defineRoutes({
  home: '/',
  plain: '/plain',
  broken: '/broken',
  moved: '/moved',
  movedSlowly: '/moved-slowly',
  notes: route('/notes', {}, { index: '', show: ':id', create: 'create', forward: 'forward' }),
  settings: route('/settings', { base: 'profile' }, { profile: 'profile' }),
});

/** Route objects with a record of what they ran. They are reused, which keeps a sequence cheap. */
export function createRouteObjects() {
  const runs = { action: [], loader: [] };
  /** The slow loaders and actions, until a step answers them. */
  const unanswered = [];

  const echo = ({ request }) => request.url.replace(/^\w+:\/\/[^/]+/, '');
  const fail = () => Promise.reject('offline');
  const slowly = (answer) => (args) =>
    new Promise((resolve) => unanswered.push(() => resolve(answer(args))));
  const config = {
    home: { loader: echo, action: echo },
    broken: { loader: fail, action: fail },
    moved: { loader: () => RR.redirect('/plain') },
    movedSlowly: { loader: slowly(() => RR.redirect('/notes/1')) },
    notes: { loader: () => 'layout' },
    'notes.index': { loader: slowly(echo) },
    'notes.show': { loader: slowly(echo), action: slowly(echo) },
    'notes.create': { action: slowly(() => RR.redirect('/notes/2')) },
    'notes.forward': { action: () => RR.redirect('/notes/1', 307) },
    settings: { action: echo },
    'settings.profile': { loader: echo },
  };

  for (const [name, handlers] of Object.entries(config)) {
    for (const [kind, handler] of Object.entries(handlers)) {
      handlers[kind] = (args) => {
        runs[kind].push(`${name} ${echo(args)}`);
        return handler(args);
      };
    }
  }
  return {
    objects: [{ id: 'root', children: toRouteObjects(routes, config) }],
    runs,
    unanswered,
    reset: () => [runs.action, runs.loader, unanswered].forEach((list) => list.splice(0)),
  };
}
