import { replacePath } from 'redux-named-routes';
import { createApp, routes, silence, tick } from '../support/app';

function open(options, load = async ({ params }) => params.id) {
  const app = createApp({ start: false, ...options });
  app.routing.on(routes.users.show, { load });
  app.routing.on(routes.users.new, { guard: async () => false });
  app.routing.on(routes.repo, { guard: () => Promise.reject(new Error('down')) });
  app.routing.on(routes.about, { guard: async () => replacePath('/login?next=1') });
  app.start();
  return app;
}
const serve = (url, options, load) => open({ history: null, url, ...options }, load);
const failing = () => Promise.reject(new Error('down'));

test.each([
  ['/app/users/1', { status: 200 }],
  ['https://app.example/app/users/1?a=é', { status: 200 }],
  ['/app/nowhere', { status: 404 }],
  ['/users/1', { status: 404 }],
  ['/app/users/new', { status: 404 }],
  ['/app/repo/a', { status: 500 }],
  ['/app/about', { status: 302, location: '/app/login?next=1' }],
  ['/app/settings', { status: 302, location: '/app/settings/profile' }],
])('%s is answered with %j', async (url, expected) => {
  silence('error');
  const { routing } = serve(url, { basename: '/app' });
  await routing.settled();
  expect(routing.getHttpStatus()).toEqual(expected);
});

test('a loader that fails is a 500, with no stack in the state', async () => {
  silence('error');
  const { routing } = serve('/users/1', {}, failing);
  expect((await routing.settled()).error).toEqual({ name: 'Error', message: 'down' });
  expect(routing.getHttpStatus()).toEqual({ status: 500 });
});

describe('a client with the server’s state', () => {
  async function hydrate(at, serverLoad) {
    const server = serve('/users/1', {}, serverLoad);
    await server.routing.settled();
    const preloadedState = JSON.parse(JSON.stringify(server.store.getState()));
    const load = jest.fn(() => 'client');
    return { ...open({ at, preloadedState }, load), load, sent: preloadedState.routing };
  }

  test.each([
    ['data', undefined],
    ['no result', async () => {}],
    ['an error', failing],
  ])('runs no loader again: %s', async (_, serverLoad) => {
    silence('error');
    const app = await hydrate('/users/1#top', serverLoad);
    const { data, error } = app.sent;
    expect(app.state()).toMatchObject({ path: '/users/1#top', data, error, pending: null });
    expect(app.load).not.toHaveBeenCalled();
  });

  test('loads for itself at another URL', async () => {
    expect((await hydrate('/users/2')).state().data).toEqual({ 'users.show': 'client' });
  });
});

test('200 interleaved requests each see only their own state', async () => {
  const ids = Array.from({ length: 200 }, (_, id) => id);
  const load = async ({ params }) => (await tick((params.id * 7) % 20), `user ${params.id}`);
  const states = await Promise.all(
    ids.map((id) => serve(`/users/${id}`, {}, load).routing.settled()),
  );
  expect(states).toMatchObject(
    ids.map((id) => ({
      path: `/users/${id}`,
      params: { id },
      data: { 'users.show': `user ${id}` },
    })),
  );
});
