import { defineLoader, notFound, replacePath } from 'redux-named-routes';
import { fetchUser, searchUsers } from './api';
import { routes } from './routes';
import { draft } from './slices';

export const listLoader = defineLoader(
  routes.users.index.list,
  ({ query, signal }) => searchUsers(query, signal),
  {
    // No other key runs it again, and neither does the dialog.
    deps: ({ query }) => [query.q, query.labels, query.sort, query.page],
    // The list shows the notes, so a save drops every result that is kept.
    reloadOn: draft.actions.saved.match,
  },
);

/** The profile and the preview load the same record, and each redirects to a URL of its own. */
function defineUserLoader(
  route: typeof routes.users.show | typeof routes.users.index.list.preview.show,
) {
  return defineLoader(
    route,
    async ({ params, signal }) => {
      const user = await fetchUser(params.id, signal);
      if (!user) throw notFound(`There is no user number ${params.id}.`);
      return user.id === params.id ? user : replacePath(route, user.id);
    },
    {
      deps: () => [],
      // A record seldom changes, so for five minutes it isn't even refreshed.
      cache: { staleTime: 300_000 },
      reloadOn: draft.actions.saved.match,
      title: route === routes.users.show ? (user) => user.name : undefined,
    },
  );
}

export const userLoader = defineUserLoader(routes.users.show);
export const previewLoader = defineUserLoader(routes.users.index.list.preview.show);

export const noteLoader = defineLoader(
  routes.users.show.edit,
  async ({ params, signal }) => (await fetchUser(params.id, signal))?.note ?? '',
  // A form must never start from an old record.
  { cache: false },
);
