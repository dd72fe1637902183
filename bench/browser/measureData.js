// Runs in the browser, on an app whose every page has a slow loader.
import { timePage } from './timePage.js';

const TURNS = 3;

const toLink = (id) => ({ id, url: `/records/${id}`, heading: `Record ${id}` });
const findAnchor = ({ url }) => document.querySelector(`a[href="${url}"]`);
const createLinks = (prefix) => Array.from({ length: TURNS }, (_, turn) => toLink(prefix + turn));

export async function measure(start, { delay }) {
  const [plain, preloaded] = [createLinks('plain'), createLinks('preloaded')];
  let current = toLink('first');
  await timePage(current, () => start({ plain: [current, ...plain], preloaded }));

  /** Gives a refresh or a preload the time to end, as a user who reads the page does. */
  const read = () => new Promise((done) => setTimeout(done, delay * 1.5));
  const timeClick = (link) => timePage(link, () => findAnchor(link).click());
  const times = { firstVisit: [], back: [], revisit: [], viewport: [] };
  for (let turn = 0; turn < TURNS; turn++) {
    times.firstVisit.push(await timeClick(plain[turn]));
    times.back.push(await timePage(current, () => history.back()));
    await read();
    times.revisit.push(await timeClick(plain[turn]));

    current = preloaded[turn];
    findAnchor(current).scrollIntoView();
    await read();
    times.viewport.push(await timeClick(current));
    await read();
  }
  return times;
}
