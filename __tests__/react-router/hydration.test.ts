/**
 * @jest-environment ./__tests__/react-router/support/environment.js
 * @jest-environment-options {"customExportConditions": ["node"]}
 */
import { StoreRouter } from 'redux-named-routes/react-router';
import { RR } from './support/reactRouter';
import { testHydration } from './support/storeRouterHydration';

testHydration(StoreRouter, RR.useLocation);
