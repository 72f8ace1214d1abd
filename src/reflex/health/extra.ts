// What `:checkhealth reflex` says about the pickers and highlighters.
import { backendInUse } from '../../extra/backends/open';
import { settings } from '../../extra/config';
import { programOf } from '../../extra/search/tools';
import { highlighters } from '../../extra/words/highlighter';
import type { Finding } from './report';

function backend(): Finding {
  const setting = settings.config.picker.backend;
  const { name, problem } = backendInUse(setting);
  if (problem !== undefined) return { level: 'error', text: problem, advice: "Set `picker.backend` to 'auto'." };
  return { level: 'ok', text: `picker backend in use: ${name}` };
}

function git(): Finding {
  if (vim.fn.executable('git') === 1) return { level: 'ok', text: vim.trim(vim.fn.system(['git', '--version'])) };
  return { level: 'warn', text: 'git is not installed', advice: 'The four git pickers need it.' };
}

function searchTools(): Finding {
  const [rg, fd] = [programOf('rg'), programOf('fd')];
  if (rg !== undefined) return { level: 'ok', text: '`files` and `grep` use ripgrep' };
  const text = `ripgrep is not installed: \`files\` uses ${fd ?? 'git or its own search'}, and \`grep\` git or its own search`;
  return { level: 'info', text };
}

export function findings(): Finding[] {
  const found = [backend(), git(), searchTools()];
  for (const { name, hasFailed } of highlighters.active) {
    if (hasFailed) found.push({ level: 'error', text: `the highlighter "${name}" failed`, advice: 'See :messages' });
  }
  return found;
}
