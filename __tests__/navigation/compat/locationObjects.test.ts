import { createMemoryHistory, createPath } from 'history';
import { replace } from 'redux-first-history';
import { createApp } from '../../support/app';

const AT = '/users?page=2#top';

describe.each([
  ['an older library’s action', (app, to) => app.dispatch(replace(to))],
  ['routing.history', (app, to) => app.routing.history.replace(to)],
])('%s goes where history 5 goes', (_, act) => {
  test.each([
    { search: '' },
    { search: '?' },
    { search: 'a=1' },
    { hash: '' },
    { hash: '#end' },
    { search: '', hash: '#end' },
    { pathname: '/about' },
    {},
  ])('for %j', (to) => {
    const app = createApp({ at: AT });
    const peer = createMemoryHistory({ initialEntries: [AT] });
    act(app, to);
    peer.replace(to);
    const expected = createPath(peer.location);
    expect([app.state().path, app.address()]).toEqual([expected, expected]);
    expect(createApp({ at: AT }).routing.history.createHref(to)).toBe(expected);
  });
});
