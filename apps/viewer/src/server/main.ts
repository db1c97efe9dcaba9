// The command behind `npm start`.
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { messageOf } from '@triptych/core/internal';
import { resolveInputs } from './inputs.js';
import { serveViewer } from './viewer.js';

const USAGE = 'Usage: npm start -- [FILE [COMPANION]] [--port NUMBER]';

function readArguments(): { names: string[]; port: number; help: boolean } {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { port: { type: 'string', default: '7333' }, help: { type: 'boolean', short: 'h', default: false } },
  });
  const port = Number(values.port);
  if (!/^\d+$/.test(values.port) || port > 65_535) throw new Error(`--port is ${values.port}, not 0 to 65535.`);
  return { names: positionals, port, help: values.help };
}

async function main(): Promise<void> {
  const { names, port, help } = readArguments();
  if (help) return console.log(USAGE);
  // npm runs scripts in the package's folder, and notes in INIT_CWD where the user was.
  const files = await resolveInputs(names, process.env.INIT_CWD ?? process.cwd());
  const { url } = await serveViewer({ page: fileURLToPath(new URL('../page', import.meta.url)), files, port });
  console.log(`Triptych is at ${url} (Ctrl+C stops it)`);
}

main().catch((error: unknown) => {
  // A file's name or content may hold line breaks, or codes that a terminal would obey.
  console.error(messageOf(error).replace(/\p{Cc}+/gu, ' '));
  process.exitCode = 1;
});
