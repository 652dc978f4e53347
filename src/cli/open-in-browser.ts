import { spawn } from 'node:child_process';

const OPENERS: Partial<Record<NodeJS.Platform, readonly string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

/** Returns whether the desktop was asked to open the address. */
export async function openInBrowser(url: string): Promise<boolean> {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  const opener = OPENERS[process.platform] ?? (DISPLAY || WAYLAND_DISPLAY ? ['xdg-open'] : undefined);
  if (opener === undefined) return false;
  const child = spawn(opener[0], [...opener.slice(1), url], { detached: true, stdio: 'ignore' });
  child.unref();
  return new Promise((resolve) => child.on('spawn', () => resolve(true)).on('error', () => resolve(false)));
}
