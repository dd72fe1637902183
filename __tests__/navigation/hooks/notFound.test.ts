import { notFound, pushPath } from 'redux-named-routes';
import { createApp, routes, silence } from '../../support/app';

async function serve(hooks) {
  const app = createApp({ history: null, url: '/users/7', start: false });
  app.routing.on(routes.users.show, hooks);
  app.start();
  return { ...(await app.routing.settled()), http: app.routing.getHttpStatus().status };
}

test.each([
  [notFound(), { name: 'NotFoundError', message: 'Not found', status: 404 }, 404],
  [notFound('No user 7'), { name: 'NotFoundError', message: 'No user 7', status: 404 }, 404],
  [new Response('', { status: 404, statusText: 'Gone' }), { message: 'Gone', status: 404 }, 404],
  [{ status: 404, data: { message: 'No user' } }, { message: 'No user', status: 404 }, 404],
  [
    { status: 503, data: '<html>' },
    { message: 'Request failed with status 503', status: 503 },
    500,
  ],
  [{ status: 'FETCH_ERROR', error: 'offline' }, { message: 'offline', code: 'FETCH_ERROR' }, 500],
  [undefined, { message: 'undefined' }, 500],
])('what a loader throws keeps its status (%#)', async (thrown, error, http) => {
  silence('error');
  const page = await serve({ load: () => Promise.reject(thrown) });
  expect([page.name, page.error, page.http]).toEqual(['users.show', error, http]);
});

test('from a guard it refuses the first page as a 404, and logs nothing', async () => {
  const log = silence('error');
  const page = await serve({ guard: () => Promise.reject(notFound()) });
  expect([page.name, page.error.status, page.http, log.mock.calls]).toEqual([null, 404, 404, []]);
});

test('the parent’s data stays, and the next navigation clears the error', async () => {
  const app = createApp();
  app.routing.on(routes.repo, { load: () => 'repo' });
  app.routing.on(routes.repo.issue, { load: () => Promise.reject(notFound()) });
  app.dispatch(pushPath('/repo/a/issues/1'));
  expect(await app.routing.settled()).toMatchObject({
    data: { repo: 'repo' },
    error: { status: 404 },
  });
  app.dispatch(pushPath('/repo/a'));
  expect(app.state().error).toBeNull();
});
