// Runs Genba's sync benchmark and then PouchDB's, the same number of times, and prints the ratios.
//   node compare.mjs [RUNS]
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const runs = process.argv[2] ?? '3';
const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
const figures = (program, words, settings = {}) =>
  JSON.parse(execFileSync(program, words, { env: { ...process.env, ...settings }, stdio: ['ignore', 'pipe', 'inherit'] }));

const genba = figures(beside('../../../genba'), ['bench', 'sync', '--runs', runs]).sync;
const peer = figures(process.execPath, [beside('bench.mjs')], { ONLY: 'sync', RUNS: runs }).results;

const picks = {
  first: (times) => times[0],
  median: (times) => times.toSorted((a, b) => a - b)[Math.ceil(times.length / 2) - 1],
  best: (times) => Math.min(...times),
};
const perSecond = (millis) => Math.round((genba.records * 1000) / millis);

// PouchDB is given whichever of its batch sizes was faster.
const works = { push: ['push_b500', 'push_default'], manyDevices: ['push_50x200'], pull: ['pull_b500', 'pull_default'] };
console.table(
  Object.entries(works).flatMap(([work, theirs]) =>
    Object.entries(picks).map(([run, pick]) => {
      const ours = pick(genba[work].allMs);
      const fastest = Math.min(...theirs.map((name) => pick(peer[name].all_ms)));
      return { work, run, 'Genba a second': perSecond(ours), 'PouchDB a second': perSecond(fastest), ratio: +(fastest / ours).toFixed(1) };
    }),
  ),
);
