// Runs in the browser. Each time ends when the right page is in the document and laid out.
const nextFrame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

export async function rest() {
  await nextFrame();
  await nextFrame();
}

export function check(what, actual, expected) {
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
export async function timePage({ heading, url }, work) {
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
