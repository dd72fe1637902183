import { collectErrors } from '../../browser/support/collectErrors';

/** Opens a page that runs the script at every path. Gives the errors, as they come. */
export async function openScript(page, script) {
  const problems = collectErrors(page);
  const html = '<div id="root"></div><script src="/main.js"></script>';
  await page.route('**/*', (route) =>
    route.request().url().endsWith('/main.js')
      ? route.fulfill({ contentType: 'text/javascript; charset=utf-8', body: script })
      : route.fulfill({ contentType: 'text/html', body: html }),
  );
  await page.goto('http://localhost/');
  return problems;
}
