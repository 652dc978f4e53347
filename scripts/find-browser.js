// The browser that the tests of the HTML report drive: Chromium, Chrome or Edge.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const NAMES_ON_PATH = ['chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser', 'microsoft-edge'];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_PROGRAMS = ['Google/Chrome/Application/chrome.exe', 'Microsoft/Edge/Application/msedge.exe'];

/** The path of its program, or undefined. The variable CHROMIUM names one directly. */
export function findBrowser(env = process.env) {
  const inEach = (folders, names) => names.flatMap((name) => folders.filter(Boolean).map((at) => join(at, name)));
  const places = [
    ...inEach((env.PATH ?? '').split(delimiter), NAMES_ON_PATH),
    ...MAC_APPS.map((app) => `/Applications/${app}.app/Contents/MacOS/${app}`),
    ...inEach([env.ProgramFiles, env['ProgramFiles(x86)'], env.LOCALAPPDATA], WINDOWS_PROGRAMS),
  ];
  return env.CHROMIUM || places.find(existsSync);
}
