/** Calendar versions such as 2025.01 follow 5.26, and compare as they should. */
export function isAtLeast(version: string, major: number, minor: number): boolean {
  const [hasMajor, hasMinor] = version.split('.').map((part) => parseInt(part, 10));
  return hasMajor > major || (hasMajor === major && hasMinor >= minor);
}
