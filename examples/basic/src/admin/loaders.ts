import { defineLoader } from 'redux-named-routes';
import { fetchLog } from '../api';
import { routes } from '../routes';

export const logLoader = defineLoader(routes.admin.log, ({ signal }) => fetchLog(signal), {
  cache: false,
  title: ({ length }) => (length === 1 ? '1 edit' : `${length} edits`),
});
