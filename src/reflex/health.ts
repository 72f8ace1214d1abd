// `:checkhealth reflex`
import { configFindings } from './health/config';
import { conflictFindings } from './health/conflicts';
import type { Finding } from './health/finding';
import { neovimFindings } from './health/neovim';
import { originalsFindings } from './health/originals';
import type { ModuleName } from './notify';
import defer * as reactiveHealth from '../reactive/health';
import defer * as extraHealth from '../extra/health';

/** 0.7 keeps these in a module of their own, and until 0.10 their names began with `report_`. */
function healthReporter(kind: HealthKind): HealthReporter {
  const health = vim.health ?? (_G.require('health') as HealthReporters);
  return health[kind] ?? health[`report_${kind}`];
}

function section(title: string, findings: Finding[]): void {
  healthReporter('start')(title);
  for (const { level, text, advice } of findings) {
    // The reporters count their arguments.
    if (advice === undefined) healthReporter(level)(text);
    else healthReporter(level)(text, advice);
  }
}

/** A module that is not in use is left unloaded: requiring `reactive` would start it. */
function moduleSection(module: ModuleName, own?: () => Finding[]): void {
  if (_G.package.loaded[module] === undefined) section(module, [{ level: 'info', text: 'not loaded' }]);
  else section(module, [...configFindings(module), ...conflictFindings(module), ...(own?.() ?? [])]);
}

export function check(): void {
  section('Neovim', neovimFindings());
  section('The plugins that reflex.nvim replaces', originalsFindings());
  if (_G.package.loaded.reflex !== undefined) moduleSection('reflex');
  moduleSection('reactive', () => reactiveHealth.findings());
  moduleSection('jump2d');
  moduleSection('jump');
  moduleSection('extra', () => extraHealth.findings());
}
