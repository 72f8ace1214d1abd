import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { Editor } from '../editor/editor';
import type { Outputs } from '../outputs';

/** The tags file for these help files, made by `:helptags` in a scratch folder. */
export async function helpTags(editor: Editor, helpFiles: Outputs): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'reflex-tags-'));
  try {
    for (const [path, text] of helpFiles) writeFileSync(join(folder, basename(path)), text);
    await editor.lua("vim.cmd('helptags ' .. vim.fn.fnameescape(...))", folder);
    return readFileSync(join(folder, 'tags'), 'utf8');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
