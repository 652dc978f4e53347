/** How the last sheet of our own workbooks is known. It holds no list, so it is skipped when one is read again. */
export const ABOUT_SHEET = { name: 'about', versionLabel: 'Made with' } as const;
