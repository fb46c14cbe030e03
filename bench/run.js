// Usage: npm run bench [-- job ...]
// ROUNDS sets how many samples make a median, and LIBRARIES=Freighter,Swiper which libraries are compared.
import { cpus } from 'node:os';
import { fail } from '../scripts/setup/run.js';
import { COMPARISONS, LOADS, bystander, dragWithEffect, growth, median } from './jobs.js';
import { LIBRARIES, ON_A_GRID, withEffect } from './libraries.js';
import { PHONE_PAGES } from './phone-page.js';
import { loadOnPhone } from './phone.js';
import { startProbe } from './probe.js';
import { sizes } from './sizes.js';

const ROUNDS = Number(process.env.ROUNDS ?? 5);
const ours = LIBRARIES.Freighter;

function printTable(header, rows) {
  const digits = (value) => (value < 10 ? 2 : Number(value < 100));
  const cell = (value) => (typeof value === 'number' ? value.toFixed(digits(value)) : value);
  console.log(
    `\n${[header, header.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n')}`,
  );
}

/**
 * Measures each subject in turn, round after round, so that drift in the machine falls on all alike.
 * Each round starts with the next subject, so that none always follows the job before.
 */
async function medians(subjects, jobs) {
  const samples = {};
  const turns = Object.entries(subjects);
  for (let round = 0; round < ROUNDS; round++) {
    for (const job of jobs) {
      for (const [name, subject] of turns) {
        const figures = await job(probe, subject).catch((error) => {
          throw Error(`${name}: ${error.message}`, { cause: error });
        });
        for (const [figure, value] of Object.entries(figures))
          ((samples[figure] ??= {})[name] ??= []).push(value);
      }
    }
    turns.push(turns.shift());
  }
  return Object.entries(samples).map(([figure, bySubject]) => [
    figure,
    ...Object.values(bySubject).map(median),
  ]);
}

/** The last column is the first subject's figure as a share of the best of the others. */
async function printRatios(subjects, jobs, ratioName) {
  const names = Object.keys(subjects);
  const rows = await medians(subjects, jobs);
  if (names.length === 1) return printTable(['Job', ...names], rows);
  printTable(
    ['Job', ...names, ratioName],
    rows.map(([job, first, ...others]) => [job, first, ...others, first / Math.min(...others)]),
  );
}

const PARTS = {
  phone: async () =>
    printTable(['A slow phone', ...Object.keys(PHONE_PAGES)], await medians(PHONE_PAGES, [loadOnPhone])),
  page: () =>
    printRatios(
      ON_A_GRID,
      [...Object.values(LOADS), COMPARISONS.width, COMPARISONS.class, COMPARISONS.append],
      'Ratio',
    ),
  async effect() {
    for (const effect of ['coverflow', 'cards'])
      await printRatios(withEffect(effect), [dragWithEffect(effect)], 'Ratio');
  },
  async growth() {
    const counts = { '500 items': 500, '5,000': 5000, '50,000': 50_000 };
    printTable(
      ['Growth', ...Object.keys(counts)],
      await medians(counts, [(_, items) => growth(items)(probe, ours)]),
    );
  },
  async bystander() {
    const pages = { 'with the script': ours, without: { ...ours, head: '' } };
    printTable(['Rest of the page', ...Object.keys(pages)], await medians(pages, [bystander]));
  },
  size: async () => printTable(['Page', 'Files', 'kB, gzipped'], await sizes(probe)),
};

/** The names that were asked for, in any letter case, or all if none was. */
function choose(kind, names, asked) {
  const wanted = asked.map((name) => name.trim().toLowerCase()).filter(Boolean);
  const unknown = wanted.find((name) => !names.some((known) => known.toLowerCase() === name));
  if (unknown) fail(`"${unknown}" is not one of the ${kind}: ${names.join(', ')}.`);
  return wanted.length ? names.filter((name) => wanted.includes(name.toLowerCase())) : names;
}

const pick = (table, names) => Object.entries(table).filter(([name]) => names.includes(name));

if (!Number.isInteger(ROUNDS) || ROUNDS < 1) fail('ROUNDS must be a whole number from 1.');
const jobs = choose('jobs', ['compare', ...Object.keys({ ...COMPARISONS, ...PARTS })], process.argv.slice(2));
const libraries = choose('libraries', Object.keys(LIBRARIES), process.env.LIBRARIES?.split(',') ?? []);
const comparisons = jobs.includes('compare') ? Object.entries(COMPARISONS) : pick(COMPARISONS, jobs);

const probe = await startProbe();
console.log(
  `Chromium ${probe.version}, ${cpus().length} × ${cpus()[0].model}. Main-thread ms, medians of ${ROUNDS}.`,
);
try {
  if (comparisons.length)
    await printRatios(
      Object.fromEntries(pick(LIBRARIES, libraries)),
      comparisons.map(([, job]) => job),
      `${libraries[0]} against the best`,
    );
  for (const [, part] of pick(PARTS, jobs)) await part();
} catch (error) {
  console.error(`\n${error.message}`);
  process.exitCode = 1;
} finally {
  await probe.close();
}
