import { runAll } from './tools/checks';

runAll({ prettier: ['prettier', '--write', '--cache', '--log-level=warn', '.'], stylua: ['stylua', 'spec'] });
