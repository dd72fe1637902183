/** The source of a registry that is valid as JavaScript and as TypeScript. */
export const appRegistry = `
import { defineRoutes, param, route } from 'redux-named-routes';

const slug = {
  '~standard': { version: 1, vendor: 'app', validate: (value) => ({ value: String(value) }) },
};
const comments = { index: 'comments', show: 'comments/:commentId' };

export const routes = defineRoutes({
  home: '/',
  login: '/login',
  users: {
    index: route('/users', { query: { page: param.int(1), tag: param.list() } }),
    show: route('/users/:id', { params: { id: param.int() } }, { edit: 'edit' }),
    new: '/users/new',
    posts: { show: '/users/:id/posts/:postId' },
  },
  settings: route('/settings', { base: 'profile' }, { profile: 'profile', billing: '/settings/billing' }),
  teams: route('/teams', {}, { index: '', show: ':team' }),
  photos: route('/photos/:photoId', {}, { comments }),
  videos: route('/videos/:videoId', {}, { comments }),
  articles: route('/articles/:slug', { params: { slug } }),
  tags: route('/tags/:tag', { params: { tag: param.string() } }),
  reports: '/reports/:year.csv',
  shop: '/:lang?/shop',
  notes: '/notes/:id/edit?',
  files: '/files/*',
  café: '/café',
  '2fa': '/2fa',
  notFound: '*',
});
`;
