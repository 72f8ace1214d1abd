export interface Finding {
  level: 'ok' | 'info' | 'warn' | 'error';
  text: string;
  advice?: string;
}
