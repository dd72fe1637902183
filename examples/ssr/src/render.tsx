import { renderToStaticMarkup } from 'react-dom/server';
import { prerender } from 'react-dom/static';
import { App } from './App';
import { createApp, type RootState } from './createApp';
import { addHooks } from './hooks';
import { selectTitle } from './selectTitle';
import { selectLang } from './texts';

function renderHead(state: RootState): string {
  // The state holds the URL. With no `<` left in it, nothing there can close the script.
  const json = JSON.stringify(state).replaceAll('<', '\\u003c');
  const title = renderToStaticMarkup(<title>{selectTitle(state)}</title>);
  return `${title}<script id="state" type="application/json">${json}</script>`;
}

export async function render(url: string, template: string) {
  const app = createApp({ url });
  addHooks(app.routing);
  const stop = app.routing.start(app.store);
  try {
    await app.routing.settled();
    const answer = app.routing.getHttpStatus();
    if (answer.location) return { status: answer.status, headers: { location: answer.location } };

    let status: number = answer.status;
    // Unlike `renderToString`, this tells of a view that throws.
    const { prelude } = await prerender(<App {...app} />, {
      // Keeps a large page in one piece, which needs no script to be seen.
      progressiveChunkSize: Infinity,
      onError(thrown) {
        console.error(thrown);
        status = 500;
      },
    });
    const html = await new Response(prelude).text();
    const state = app.store.getState();
    const head = renderHead(state);
    const page = template.replace('<html lang="en">', `<html lang="${selectLang(state)}">`);
    // One pass, with a function: a `$&` or a marker in the user's text is then never acted on.
    const body = page.replace(/<!--(head|app)-->/g, (_, part) => (part === 'app' ? html : head));
    return { status, headers: { 'content-type': 'text/html; charset=utf-8' }, body };
  } finally {
    stop();
  }
}
