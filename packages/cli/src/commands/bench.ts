import path from 'node:path';
import { BACKEND_NAMES, STANDARD_NAMES } from '@triptych/conformance/internal';
import { writeAtomically } from '@triptych/conformance/node/internal';
import { asSceneFile } from '../as-scene-file.js';
import { defineCommand } from '../command-line/command.js';
import { anyText, listOf, oneOf, option, type Parser, pattern, toggle, wholeNumber } from '../command-line/flags.js';
import { READING_FLAGS } from '../files/inputs.js';

const [LEAST_SCALE, MOST_SCALE] = [0.001, 10];

const scale: Parser<number> = (text) => {
  if (Number(text) >= LEAST_SCALE && Number(text) <= MOST_SCALE) return Number(text);
  throw new Error(`a number from ${LEAST_SCALE} to ${MOST_SCALE}`);
};

/** `triptych bench` */
export const bench = defineCommand({
  name: 'bench',
  summary: 'Measures twelve workloads, or your own file, on each backend.',
  operands: { usage: '[FILE [COMPANION...]]' },
  flags: {
    filter: option('REGEX', 'Runs only the workloads whose names match.', pattern),
    backends: option('LIST', 'The backends to measure.', listOf(oneOf(STANDARD_NAMES)), BACKEND_NAMES.join()),
    scale: option('FACTOR', 'Multiplies the number of things drawn.', scale, '1'),
    rounds: option('N', 'The frames that are timed.', wholeNumber(1, 1000), '9'),
    budget: option('SECONDS', 'Cuts a contender short after this long in one workload.', wholeNumber(1, 3600), '30'),
    gpu: toggle("Draws on the machine's GPU, not on SwiftShader."),
    json: toggle('Prints the figures as JSON.'),
    markdown: toggle('Prints the tables as Markdown.'),
    out: option('FILE', 'Also writes the JSON to a file.', anyText),
    compare: option('OLD.json', 'Lists the figures that moved since an earlier run.', anyText),
    peers: option('MODULE', "Adds other libraries, as the repository's `npm run bench` does.", anyText),
    ...READING_FLAGS,
  },
  notes: [
    'Workloads: parts, editing, surface, grid, lines, picking, immediate, buffers, glsl, uploads, copies, hovering.',
    'A FILE is a scene file or a data file. It is orbited and picked in, in place of the workloads.',
    'Exits with 1 on a regression or if the contenders drew different things, and with 2 if one could not run.',
  ],
  async run(flags, operands, terminal) {
    const { filter, json, markdown, out, compare, ...settings } = flags;
    const [file] = operands;
    if (file && (filter || settings.scale !== 1))
      throw new Error('--filter and --scale are for the workloads. Leave them out with a file.');
    const reading = Object.keys(READING_FLAGS).find((name) => flags[name as keyof typeof flags] !== undefined);
    if (!file && reading) throw new Error(`--${reading} is for a data file. Name one.`);
    if (json && markdown) throw new Error('--json and --markdown exclude each other. Use --markdown with --out FILE.');
    const tools = await import('@triptych/bench/node/internal');
    const workloads = file ? [path.basename(file)] : tools.workloadsMatching(filter);
    const sceneFile = file ? await asSceneFile(operands, tools.SETTING, flags) : undefined;
    const options = { ...settings, workloads, sceneFile };
    const old = compare === undefined ? undefined : await tools.readBenchReport(compare);
    if (old) tools.checkComparable(old, options);

    const report = await tools.runBench({
      ...options,
      onWorkload: (name, index) => terminal.warn(`Measuring ${name} (${index + 1} of ${workloads.length})`),
    });
    const style = markdown ? 'markdown' : 'text';
    const asJson = JSON.stringify(report, null, 2);
    terminal.print(json ? asJson : tools.showReport(report, style));
    const comparison = old && tools.compareRuns(old, report);
    // With --json, standard output holds nothing else.
    if (comparison) terminal[json ? 'warn' : 'print'](`\n${tools.showComparison(comparison, style)}`);

    const faulty = report.workloads.flatMap(({ name, rows }) =>
      rows.filter((row) => row.problem).map((row) => ({ ...row, workload: name })),
    );
    const failed = faulty.find((row) => row.unlike === undefined);
    if (failed) {
      const { workload, contender, problem } = failed;
      throw new Error(`In ${workload}, ${contender} ${problem}. Leave it out with --filter or --backends.`);
    }
    for (const { workload, contender, problem } of faulty) terminal.warn(`In ${workload}, ${contender} ${problem}.`);
    if (out !== undefined) await writeAtomically(out, `${asJson}\n`);
    return faulty.length || comparison?.regressions.length ? 1 : 0;
  },
});
