// A test runs in the page, so its files are read and written by Vitest's server.

/** Vitest's server. Its module throws as it loads anywhere but in browser mode. */
export async function vitestServer() {
  return (await import('vitest/browser')).server;
}

/** The path of a file that is named relative to a test's, or in full. */
export function besideTest(testPath: string, name: string): string {
  return /^([a-z]:)?[/\\]/i.test(name) ? name : testPath.replace(/[^/\\]*$/, '') + name;
}
