import { renderToString } from 'react-dom/server';
import { StoreRouter } from 'redux-named-routes/react-router-5';
import { createApp, errorOf } from '../support/app';

// Our peer range takes any version, so npm can't tell the user.
test("version 5's StoreRouter on a later React Router names the entry to use", () => {
  const error = errorOf(() => renderToString(<StoreRouter routing={createApp().routing} />));
  expect(error.message).toBe(
    'Expected React Router 5, but another version is installed. For 6.4 or later, import StoreRouter from redux-named-routes/react-router.',
  );
});
