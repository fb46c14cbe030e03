import { spawn } from 'node:child_process';
import { availableParallelism } from 'node:os';
import { fail, spawnOptions } from './run.js';

function finish([command, ...args]) {
  return new Promise((resolve) => {
    const child = spawn(command, args, { ...spawnOptions(), stdio: ['ignore', 'pipe', 'pipe'] });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
    child.on('error', ({ message }) => resolve({ output: `${message}\n`, isGood: false }));
    child.on('close', (status) => resolve({ output, isGood: status === 0 }));
  });
}

/** Runs named commands in their order, one on each core, and prints the output of each in one piece. */
export async function runSideBySide(steps) {
  const waiting = Object.entries(steps);
  const failed = [];
  async function work() {
    while (waiting.length) {
      const [name, command] = waiting.shift();
      const { output, isGood } = await finish(command);
      process.stdout.write(`\n== ${name}\n${output}`);
      if (!isGood) failed.push(name);
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  if (failed.length) fail(`Failed: ${failed.join(', ')}.`);
}
