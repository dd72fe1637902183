import ReactDOM from 'react-dom';
import { Provider } from 'react-redux';
import { StoreRouter } from 'redux-named-routes/react-router-5';
import { tick } from '../../support/app';

const unmounts = [];
afterEach(() => unmounts.splice(0).forEach((unmount) => unmount()));

/** Waits for renders, effects and jsdom's history. No `act`: its batching would hide tearing. */
export async function settle() {
  for (let turn = 0; turn < 6; turn++) await tick();
}

export function createRoot(container) {
  if (REACT_MAJOR >= 18) return jest.requireActual('react-dom/client').createRoot(container);
  return {
    render: (element) => ReactDOM.render(element, container),
    unmount: () => ReactDOM.unmountComponentAtNode(container),
  };
}

export async function render(element) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  const unmount = () => container.isConnected && (root.unmount(), container.remove());
  unmounts.push(unmount);
  async function update(next) {
    ReactDOM.flushSync(() => root.render(next));
    await settle();
  }
  await update(element);

  const find = (selector) => container.querySelector(selector);
  async function click(selector) {
    find(selector).click();
    await settle();
  }
  return { find, click, update, unmount, text: () => container.textContent };
}

export const inStoreRouter = (app, children, props) => (
  <Provider store={app.store}>
    <StoreRouter routing={app.routing} fallback="fallback" {...props}>
      {children}
    </StoreRouter>
  </Provider>
);

export const renderApp = (app, children, props) => render(inStoreRouter(app, children, props));
