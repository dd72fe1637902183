import { renderToStaticMarkup } from 'react-dom/server';
import { prerender } from 'react-dom/static';
import { App } from './App';
import { createApp, selectTitle, type RootState } from './createApp';

function renderHead(state: RootState): string {
  // The state holds the URL. With no `<` left in it, nothing there can close the script.
  const json = JSON.stringify(state).replaceAll('<', '\\u003c');
  const title = renderToStaticMarkup(<title>{selectTitle(state)}</title>);
  return `${title}<script id="state" type="application/json">${json}</script>`;
}

export async function render(url: string, template: string) {
  const app = createApp({ url });
  try {
    const { error } = await app.routing.settled();
    const answer = app.routing.getHttpStatus();
    if (answer.status === 302) return { status: 302, headers: { location: answer.location } };

    let status: number = error?.code === 'NOT_FOUND' ? 404 : answer.status;
    // Unlike `renderToString`, this waits for lazy views.
    const { prelude } = await prerender(<App {...app} />, {
      // Keeps a large page in one piece, which needs no script to be seen.
      progressiveChunkSize: Infinity,
      onError(thrown) {
        console.error(thrown);
        status = 500;
      },
    });
    const html = await new Response(prelude).text();
    const head = renderHead(app.store.getState());
    // One pass, with a function: a `$&` or a marker in the user's text is then never acted on.
    const body = template.replace(/<!--(head|app)-->/g, (_, part) =>
      part === 'app' ? html : head,
    );
    return { status, headers: { 'content-type': 'text/html; charset=utf-8' }, body };
  } finally {
    app.stop();
  }
}
