// The only file that asks which Neovim this is.

export const uv = vim.uv ?? vim.loop;

export function isAtLeast(version: string): boolean {
  return vim.fn.has(`nvim-${version}`) === 1;
}

/** `vim.health`, which 0.7 keeps in a module of its own and whose functions began with `report_` until 0.10. */
export function healthReporter(kind: HealthKind): HealthReporter {
  const module = 'health';
  const health = vim.health ?? (require(`${module}`) as HealthReporters);
  return health[kind] ?? health[`report_${kind}`];
}
