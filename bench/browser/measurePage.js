// Runs in the browser. Each time ends when the right page is in the document and laid out.
const CLICKS = 21;
const ACTIONS = 1000;

const nextFrame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

async function rest() {
  await nextFrame();
  await nextFrame();
}

function check(what, actual, expected) {
  if (actual !== expected) throw new Error(`${what} is ${actual}, and should be ${expected}`);
}

function nextTask() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((done) => (port1.onmessage = done));
}

function whenShown(heading) {
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (document.querySelector('h1')?.textContent !== heading) return;
      observer.disconnect();
      resolve();
    });
    observer.observe(document.body, { subtree: true, childList: true, characterData: true });
  });
}

/** Milliseconds from `work` until the link's page shows. Then checks the menu and the URL. */
async function timePage({ heading, url }, work) {
  await rest();
  const shown = whenShown(heading);
  const start = performance.now();
  work();
  await shown;
  // The browser can't paint before the task that put the page there has ended.
  await nextTask();
  document.body.getBoundingClientRect();
  const elapsed = performance.now() - start;

  await rest();
  const active = [...document.querySelectorAll('a.active[aria-current=page]')];
  check('The active link', active.map((anchor) => anchor.getAttribute('href')).join(), url);
  check('The address', location.pathname, url);
  return elapsed;
}

export async function measurePage(start, { pages, links }) {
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

  return { ...phases, firstPage, clicks, action, lazyPage: await timeClick(links.length - 1) };
}
