// Runs in the browser, on an app with one lazy section.
import { check, timePage } from './timePage.js';

export async function measure(start) {
  let fallbacks = 0;
  await timePage({ heading: 'home', url: '/' }, () => start(() => void fallbacks++));
  const click = () => document.querySelector('a[href="/report"]').click();
  const section = await timePage({ heading: 'report', url: '/report' }, click);
  check('The number of fallbacks', fallbacks, 0);
  return { section };
}
