// `files` on 200,000 files. In place of ripgrep, a script prints their names as fast as they are read.
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import type { Editor } from '../../editor/editor';
import { OURS, race, type Contender, type Suite } from '../harness';
import { longestStall, timeUntil, watchStalls } from '../picker-timing';

const FILES = 200_000;
const WORDS = 'src lib core test config utils render parser index server client model view store event'.split(' ');
const QUERY = 'parser conf';
/** Nothing matches, so every guess at a typo is tried on every file. */
const TYPO = 'parsre_confxg.ts';
const OPEN = '<Cmd>Pick files<CR>';

const CONTENDERS: Contender[] = [
  { name: 'extra', plugins: [OURS], setup: "require('extra').setup()" },
  { name: 'mini.pick', plugins: ['mini.nvim'], setup: "require('mini.pick').setup()" },
];

function nameOf(index: number): string {
  const word = (place: number) => WORDS[Math.floor(index / WORDS.length ** place) % WORDS.length] ?? '';
  return `${word(4)}/${word(3)}/${word(2)}/${word(1)}_${word(0)}.ts`;
}

function makeTool(folder: string): void {
  const names = Array.from({ length: FILES }, (_, index) => nameOf(index));
  writeFileSync(join(folder, 'lines'), `${names.join('\n')}\n`);
  writeFileSync(join(folder, 'nuls'), `${names.join('\0')}\0`);
  const script =
    '#!/bin/sh\ncase "$*" in *--null*) list=nuls ;; *) list=lines ;; esac\necho > started\nexec cat $list\n';
  writeFileSync(join(folder, 'rg'), script, { mode: 0o755 });
}

const isComplete = (screen: string) => new RegExp(`(─ |\\|)${FILES}[/|]${FILES}\\b`).test(screen);

export const run: Suite = async (peers) => {
  const folder = mkdtempSync(join(tmpdir(), 'reflex-files-'));
  const measure = (title: string, figure: (editor: Editor) => Promise<number>) =>
    race(peers, {
      title: `files, 200,000 files: ${title}`,
      contenders: CONTENDERS,
      editor: { width: 160, height: 45 },
      prepare: (editor) =>
        editor.lua(
          'vim.env.PATH = select(2, ...); vim.fn.chdir((...))',
          folder,
          `${folder}${delimiter}${process.env.PATH ?? ''}`,
        ),
      rounds: 7,
      warmUp: 1,
      measure: async (editor) => {
        const value = await figure(editor);
        await editor.keys('<Esc>');
        return value;
      },
    });
  try {
    makeTool(folder);
    await measure("from the tool's first output to the first rows", async (editor) => {
      await timeUntil(editor, OPEN, (screen) => screen.includes(nameOf(0)));
      return Date.now() - statSync(join(folder, 'started')).mtimeMs;
    });
    await measure('open, with every file', (editor) => timeUntil(editor, OPEN, isComplete));
    for (const query of [QUERY, TYPO]) {
      await measure(`longest stall while opening and typing "${query}"`, async (editor) => {
        await watchStalls(editor);
        await timeUntil(editor, OPEN, isComplete);
        await editor.keys(...query.split(''));
        await timeUntil(editor, '', (screen) => !screen.includes('─ …'));
        return longestStall(editor);
      });
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
};
