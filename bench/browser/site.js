// The routes and the menu that every app has, spelt for each router before any clock starts.
import { generatePatterns } from '../tables.js';

export const ROUTE_COUNT = 1000;
export const LINK_COUNT = 300;

const pages = generatePatterns(ROUTE_COUNT - 1).map((pattern, position) => ({
  name: `page${position}`,
  pattern,
  dollarPattern: pattern.replaceAll(':', '$'),
}));

function toLink(page, position) {
  const id = page.pattern.includes(':id') ? `${position}` : undefined;
  return {
    page,
    params: id && { id },
    url: page.pattern.replace(':id', id),
    label: `Link ${position}`,
    heading: id ? `${page.name} ${id}` : page.name,
  };
}

const report = { name: 'report', pattern: '/report', dollarPattern: '/report' };
// Each resource's list, its form and one of its records.
const inMenu = pages.filter(({ pattern }) => /\d(\/new|\/:id)?$/.test(pattern));
const links = [...inMenu.slice(0, LINK_COUNT - 1), report].map(toLink);

export const site = { pages, links };
