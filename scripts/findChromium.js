export { findChromium } from './findBrowsers.js';
