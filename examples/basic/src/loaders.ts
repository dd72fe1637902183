import { defineLoader, notFound, replacePath } from 'redux-named-routes';
import { fetchUser, searchUsers } from './api';
import { routes } from './routes';

export const listLoader = defineLoader(
  routes.users.index,
  ({ query, signal }) => searchUsers(query, signal),
  // No other key runs it again, and neither does the dialog.
  { deps: ({ query }) => [query.q, query.labels, query.sort, query.page] },
);

/** The profile and the preview load the same record, and each redirects to a URL of its own. */
function defineUserLoader(
  route: typeof routes.users.show | typeof routes.users.index.preview.show,
) {
  return defineLoader(
    route,
    async ({ params, signal }) => {
      const user = await fetchUser(params.id, signal);
      if (!user) throw notFound(`There is no user number ${params.id}.`);
      return user.id === params.id ? user : replacePath(route, user.id);
    },
    { deps: () => [] },
  );
}

export const userLoader = defineUserLoader(routes.users.show);
export const previewLoader = defineUserLoader(routes.users.index.preview.show);
