// Usage: npm run bench [-- compare|growth|bystander|size]     ROUNDS sets how many samples make a median.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { COMPARISONS, TARGETS, bystander, growth, median } from './jobs.js';
import { LIBRARIES } from './libraries.js';
import { startProbe } from './probe.js';

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const { Freighter: ours, ...peers } = LIBRARIES;

function printTable(header, rows) {
  const cell = (value) =>
    typeof value === 'number' ? value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0) : value;
  console.log(
    `\n${[header, header.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n')}`,
  );
}

/**
 * Measures each subject in turn, round after round, so that drift in the machine falls on all alike.
 * Each round starts with the next subject, so that none always follows the job before.
 */
async function medians(subjects, measures) {
  const samples = {};
  const turns = Object.entries(subjects);
  for (let round = 0; round < ROUNDS; round++) {
    for (const measure of measures) {
      for (const [name, subject] of turns) {
        for (const [job, value] of Object.entries(await measure(probe, subject)))
          ((samples[job] ??= {})[name] ??= []).push(value);
      }
    }
    turns.push(turns.shift());
  }
  return Object.entries(samples).map(([job, bySubject]) => [job, ...Object.values(bySubject).map(median)]);
}

const PARTS = {
  async compare() {
    const rows = (await medians(LIBRARIES, COMPARISONS)).map(([job, own, ...others]) => {
      const ratio = own / Math.min(...others);
      return [job, own, ...others, ratio, `${TARGETS[job]}${ratio > TARGETS[job] ? ', missed' : ''}`];
    });
    printTable(['Job', 'Freighter', ...Object.keys(peers), 'Against the best', 'Target'], rows);
  },
  async growth() {
    const counts = { '500 items': 500, '5,000': 5000, '50,000': 50_000 };
    printTable(
      ['Growth', ...Object.keys(counts)],
      await medians(counts, [(_, items) => growth(probe, ours, items)]),
    );
  },
  async bystander() {
    const pages = { 'with the script': ours, without: { ...ours, head: '' } };
    printTable(['Rest of the page', ...Object.keys(pages)], await medians(pages, [bystander]));
  },
  size() {
    const bytes = execFileSync('gzip', ['-9', '-n', '-c', 'dist/freighter.min.js']).length;
    console.log(`\ndist/freighter.min.js is ${bytes} bytes after gzip -9. The target is 17000.`);
  },
};

const probe = await startProbe();
console.log(
  `Chromium ${probe.version}, ${cpus().length} × ${cpus()[0].model}. Main-thread ms, medians of ${ROUNDS}.`,
);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) await PARTS[name]();
await probe.close();
