/**
 * @jest-environment jsdom
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import ReactDOM from 'react-dom';
import { useLocation } from 'react-router-dom';
import { StoreRouter } from 'redux-named-routes/react-router-5';
import { testHydration } from '../react-router/support/storeRouterHydration';
import { createApp } from './support/createApp';
import { inStoreRouter } from './support/render';

if (REACT_MAJOR >= 18) {
  testHydration(StoreRouter, useLocation);
} else {
  test('React 17 hydrates at the real address', () => {
    const Page = () => <h1 suppressHydrationWarning>{useLocation().hash}</h1>;
    const container = Object.assign(document.createElement('div'), { innerHTML: '<h1>#</h1>' });
    const heading = container.firstChild;
    ReactDOM.hydrate(inStoreRouter(createApp({ at: '/form#part' }), <Page />), container);
    expect([container.firstChild, heading.textContent]).toEqual([heading, '#part']);
    ReactDOM.unmountComponentAtNode(container);
  });
}
