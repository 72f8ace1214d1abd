// Runs contenders in turn, so that a busy machine slows them all alike.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Editor, type EditorOptions } from '../editor/editor';
import { root } from '../project';

export interface Contender {
  name: string;
  /** Folders in the peers folder, or `OURS`. None for bare Neovim. */
  plugins: string[];
  /** Lua that configures the plugins. */
  setup?: string;
  /** Replaces the race's own `measure`, for a contender that takes other keys. */
  measure?: Measure;
  /** For a contender that takes seconds: it is warmed up once, and then timed once. */
  isSlow?: boolean;
}

export type Measure = (editor: Editor, round: number) => Promise<number>;

export interface Race {
  title: string;
  /** Ratios are relative to the first. */
  contenders: Contender[];
  editor?: Omit<EditorOptions, 'plugins'>;
  /** Fills the editor, after the contender's `setup`. */
  prepare?: (editor: Editor) => Promise<void>;
  measure: Measure;
  unit?: string;
  rounds?: number;
  /** Rounds run first and not counted. */
  warmUp?: number;
}

/** What a file in scripts/bench/suites exports. `peers` is the folder given on the command line. */
export type Suite = (peers: string | undefined) => Promise<void>;

export const OURS = root;

export function median(samples: number[]): number {
  const sorted = samples.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? NaN) + (sorted[sorted.length >> 1] ?? NaN)) / 2;
}

/** The contender's plugin folders; or nothing, and a line that names the missing one. */
export function pluginFolders({ name, plugins }: Contender, peers: string | undefined): string[] | undefined {
  const folder = (plugin: string) => (plugin === OURS ? plugin : join(peers ?? '', plugin));
  const missing = plugins.find((plugin) => plugin !== OURS && (peers === undefined || !existsSync(folder(plugin))));
  if (missing === undefined) return plugins.map(folder);
  console.log(`  ${name.padEnd(32)} skipped: ${missing} is not in the folder of peers`);
  return undefined;
}

/** The contenders that can be run, with their plugins as folders. */
export function present(contenders: Contender[], peers: string | undefined): Contender[] {
  return contenders.flatMap((contender) => {
    const plugins = pluginFolders(contender, peers);
    return plugins === undefined ? [] : [{ ...contender, plugins }];
  });
}

/** Read from outside where the system allows it, since a request would wake the editor. */
export async function processorMs(editor: Editor): Promise<number> {
  if (process.platform !== 'linux') return editor.lua<number>('return os.clock() * 1000');
  return parseInt(readFileSync(`/proc/${editor.pid}/schedstat`, 'utf8')) / 1e6;
}

export function printMedians(results: { name: string; samples: number[]; isSlow?: boolean }[], unit = 'ms'): void {
  const reference = median(results[0]?.samples ?? []);
  for (const { name, samples, isSlow } of results) {
    const value = median(samples);
    const ratio = `${(value / reference).toFixed(2)}×${isSlow ? ' (one sample)' : ''}`;
    console.log(`  ${name.padEnd(32)} ${value.toFixed(2).padStart(10)} ${unit}  ${ratio}`);
  }
}

export async function race(peers: string | undefined, spec: Race): Promise<void> {
  const { rounds = 21, warmUp = 2 } = spec;
  console.log(`\n${spec.title}`);
  const runners = [];
  try {
    for (const contender of spec.contenders) {
      const plugins = pluginFolders(contender, peers);
      if (plugins === undefined) continue;
      const editor = await Editor.start({ ...spec.editor, plugins });
      runners.push({ ...contender, editor, samples: Array<number>() });
      await editor.lua(contender.setup ?? '');
      await spec.prepare?.(editor);
    }
    for (let round = -warmUp; round < rounds; round++) {
      for (const { editor, samples, measure = spec.measure, isSlow } of runners) {
        if (isSlow && round !== -1 && round !== 0) continue;
        const sample = await measure(editor, round + warmUp);
        if (round >= 0) samples.push(sample);
      }
    }
    printMedians(runners, spec.unit);
  } finally {
    for (const { editor } of runners) editor.stop();
  }
}
