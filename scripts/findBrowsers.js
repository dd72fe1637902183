import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The program that the environment variable names, or else the first of `names` on `PATH`. */
function findProgram(variable, names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const found =
    process.env[variable] ??
    names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  if (!found) throw new Error(`No ${names[0]} on PATH. Install it, or set ${variable}.`);
  return found;
}

export const findChromium = () =>
  findProgram('CHROMIUM_PATH', [
    'chromium',
    'chromium-browser',
    'google-chrome',
    'chrome',
    'chrome.exe',
  ]);
export const findFirefox = () => findProgram('FIREFOX_PATH', ['firefox-esr', 'firefox']);
export const findWebKitDriver = () => findProgram('WEBKIT_DRIVER_PATH', ['WebKitWebDriver']);
export const findXvfb = () => findProgram('XVFB_PATH', ['Xvfb']);
