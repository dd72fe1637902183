import { expect, test } from '@jest/globals';

const click = () => document.querySelector('button').click();

test('the app runs, and takes a guard', async () => {
  document.body.innerHTML = '<div id="root"></div>';
  await import('./main.js');
  click();
  expect(document.body.textContent).toBe('User 7: Ada');
  const routing = window.addGuard();
  click();
  await routing.settled();
  expect([document.body.textContent, document.title]).toEqual(['Log in', '']);
});
