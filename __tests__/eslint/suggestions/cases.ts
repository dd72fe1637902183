/** Hardcoded code and what the suggestion makes of it, given `appRegistry`. */
export type Rewrite = [before: string, after: string];

export const actionRewrites: Rewrite[] = [
  ["pushPath('/')", 'pushPath(routes.home)'],
  ["replacePath('/login')", 'replacePath(routes.login)'],
  ["pushPath('/users/new')", 'pushPath(routes.users.new)'],
  ["pushPath('/settings/profile')", 'pushPath(routes.settings.profile)'],
  ["pushPath('/teams')", 'pushPath(routes.teams.index)'],
  ["pushPath('/2fa')", "pushPath(routes['2fa'])"],
  ["pushPath('/caf%C3%A9')", 'pushPath(routes.café)'],
  // Params
  ['pushPath(`/users/${id}`)', 'pushPath(routes.users.show, id)'],
  ["pushPath('/users/' + (id + 1))", 'pushPath(routes.users.show, id + 1)'],
  ["pushPath('/users/42/edit')", 'pushPath(routes.users.show.edit, 42)'],
  ["pushPath('/tags/42')", "pushPath(routes.tags, '42')"],
  ["pushPath('/teams/a%20b')", "pushPath(routes.teams.show, 'a b')"],
  [`pushPath("/teams/o'hara")`, "pushPath(routes.teams.show, 'o\\'hara')"],
  ['pushPath(`/teams/${encodeURIComponent(team)}`)', 'pushPath(routes.teams.show, team)'],
  [
    'pushPath(`/users/${id}/posts/${slug}`)',
    'pushPath(routes.users.posts.show, { id, postId: slug })',
  ],
  ["pushPath('/photos/7/comments')", "pushPath(routes.photos.comments.index, '7')"],
  [
    'pushPath(`/videos/${id}/comments/3`)',
    "pushPath(routes.videos.comments.show, { videoId: id, commentId: '3' })",
  ],
  ['pushPath(`/reports/${id}.csv`)', 'pushPath(routes.reports, id)'],
  ["pushPath('/shop')", 'pushPath(routes.shop)'],
  ["pushPath('/fr/shop')", "pushPath(routes.shop, { lang: 'fr' })"],
  ["pushPath('/notes/1/edit')", "pushPath(routes.notes, '1')"],
  ["pushPath('/files/a/b.txt')", "pushPath(routes.files, { '*': 'a/b.txt' })"],
  ['pushPath(`/files/${slug}`)', "pushPath(routes.files, { '*': slug })"],
  ["pushPath('/users/:id', 42)", 'pushPath(routes.users.show, 42)'],
  ["pushPath('/users/:id', { id }, { state })", 'pushPath(routes.users.show, { id }, { state })'],
  // State, query and hash
  ["pushPath('/login', state)", 'pushPath(routes.login, {}, { state })'],
  ['pushPath(`/users/${id}`, { a: 1 })', 'pushPath(routes.users.show, id, { state: { a: 1 } })'],
  ["pushPath('/users?page=2')", 'pushPath(routes.users.index, {}, { query: { page: 2 } })'],
  [
    "pushPath('/login?next=%2Fa&sortBy=b#top', state)",
    "pushPath(routes.login, {}, { query: { next: '/a', sortBy: 'b' }, hash: 'top', state })",
  ],
  // Where only a string keeps the meaning
  ["pushPath('/users?page=1')", 'pushPath(`${buildUrl(routes.users.index)}?page=1`)'],
  ["pushPath('/users?tag=a', state)", 'pushPath(`${buildUrl(routes.users.index)}?tag=a`, state)'],
  ["pushPath('/login?a=1&a=2')", 'pushPath(`${buildUrl(routes.login)}?a=1&a=2`)'],
  ["pushPath('/login?a=`b`')", 'pushPath(`${buildUrl(routes.login)}?a=\\`b\\``)'],
  ["pushPath('/login?next=/a/' + id)", 'pushPath(`${buildUrl(routes.login)}?next=/a/${id}`)'],
  [
    "pushPath('/login', state, { avoidRouterUpdate: true })",
    'pushPath(buildUrl(routes.login), state, { avoidRouterUpdate: true })',
  ],
  ["pushPath('/login', /* why */ state)", 'pushPath(buildUrl(routes.login), /* why */ state)'],
  ["pushPath(('/users/1'))", 'pushPath((buildUrl(routes.users.show, 1)))'],
  ["pushPath(id ? '/users/1' : slug)", 'pushPath(id ? buildUrl(routes.users.show, 1) : slug)'],
];
