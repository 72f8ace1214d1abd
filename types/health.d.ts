/** @noSelfInFile */

type HealthReporter = (text: string, advice?: string) => void;
type HealthKind = 'start' | 'ok' | 'info' | 'warn' | 'error';
type HealthReporters = Partial<Record<HealthKind, HealthReporter>> & Record<`report_${HealthKind}`, HealthReporter>;

declare namespace vim {
  const health: HealthReporters | undefined;
}

declare namespace vim.fn {
  function system(command: string[]): string;
}
