// What the health check finds, and how that is printed.

export interface Finding {
  level: 'ok' | 'info' | 'warn' | 'error';
  text: string;
  advice?: string;
}

/** 0.7 keeps these in a module of their own, and until 0.10 their names began with `report_`. */
function healthReporter(kind: HealthKind): HealthReporter {
  const health = vim.health ?? (_G.require('health') as HealthReporters);
  return health[kind] ?? health[`report_${kind}`];
}

export function section(title: string, findings: Finding[]): void {
  healthReporter('start')(title);
  for (const { level, text, advice } of findings) {
    // The reporters count their arguments.
    if (advice === undefined) healthReporter(level)(text);
    else healthReporter(level)(text, advice);
  }
}
