import { setImmediate } from 'node:timers';
import { tick } from '../../support/app';

// jsdom loads nothing into a frame, but gives it a URL and a history of its own.
const frame = Object.assign(document.createElement('iframe'), { src: '/' });
document.body.append(frame);

/** Before version 6.17 we find only the global window, so the bare router gets the frame. */
export const windows = { ours: window, bare: frame.contentWindow };

let hasGone = false;
for (const { History } of Object.values(windows)) {
  const { go } = History.prototype;
  History.prototype.go = function (delta) {
    hasGone = true;
    go.call(this, delta);
  };
}

/** Lets every promise settle and every move land. It uses timers only for a move, which takes two. */
export async function flush() {
  await new Promise(setImmediate);
  if (!hasGone) return;
  hasGone = false;
  await tick();
  await tick();
  await flush();
}
