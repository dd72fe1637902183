// Runs in the browser, on an app with many routes and links.
import { check, rest, timePage } from './timePage.js';

const CLICKS = 21;
const ACTIONS = 1000;

export async function measure(start, { pages, links }) {
  const phases = {};
  function timePhase(name, work) {
    const before = performance.now();
    const result = work();
    phases[name] = performance.now() - before;
    return result;
  }

  let store;
  const firstPage = await timePage(links[0], () => (store = start({ pages, links }, timePhase)));

  const anchors = document.querySelectorAll('nav a');
  check('The number of links', anchors.length, links.length);
  const timeClick = (position) => timePage(links[position], () => anchors[position].click());
  const clicks = [];
  // A stride that visits every kind of link, and never the last, which is the lazy page's.
  for (let turn = 1; turn <= CLICKS; turn++) clicks.push(await timeClick(turn * 13));

  const before = performance.now();
  for (let sent = 0; sent < ACTIONS; sent++) store.dispatch({ type: 'tick' });
  const action = ((performance.now() - before) * 1000) / ACTIONS;
  await rest();
  check('The count', document.querySelector('output').textContent, `${ACTIONS}`);

  return {
    ...phases,
    firstPage,
    click: clicks,
    action,
    lazyPage: await timeClick(links.length - 1),
  };
}
