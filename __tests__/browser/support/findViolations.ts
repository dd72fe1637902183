import axe from 'axe-core';

/** What axe-core finds wrong with the page, as `rule: element` lines. */
export async function findViolations(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
