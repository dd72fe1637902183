import { version } from 'react';
import { version as domVersion } from 'react-dom';

test('runs on the React that its Jest project names', () => {
  expect([parseInt(version), parseInt(domVersion)]).toEqual([REACT_MAJOR, REACT_MAJOR]);
});
