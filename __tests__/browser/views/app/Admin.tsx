import { replacePath } from 'redux-named-routes';

export const createSection = (routes) => ({
  views: () => <h1>Admin</h1>,
  setup: (routing) =>
    routing.on(routes.admin, {
      guard: () => window.options.isAdmin || replacePath(routes.home),
      load: async () => ({ alerts: 3 }),
      title: ({ alerts }) => `${alerts} alerts`,
    }),
});
