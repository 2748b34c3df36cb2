import { cpus } from 'node:os';
import { formulas } from './formulas';
import { lightest } from './lightest';
import { loading } from './loading';
import { longTasks } from './longTasks';
import { pdf } from './pdf';
import { ruleBook } from './ruleBook';
import { collapse, sectionCheck } from './section';
import { tables } from './table';
import { tankerSection } from './tankerSection';
import { typing } from './typing';
import { unifiedSections } from './unifiedSections';

const BENCHMARKS = {
  formulas,
  collapse,
  sectionCheck,
  lightest,
  tankerSection,
  unifiedSections,
  ruleBook,
  tables,
  loading,
  typing,
  longTasks,
  pdf,
};
const asked = process.argv.slice(2);

console.log(`Node ${process.version}, ${cpus().length} cores, ${cpus()[0]?.model}\n`);
console.log('| What | Measured | Baseline | Target | Met |\n|---|---|---|---|---|');
for (const [name, run] of Object.entries(BENCHMARKS)) {
  if (asked.length > 0 && !asked.includes(name)) continue;
  for (const { what, measured, baseline, target, met } of await run()) {
    console.log(`| ${[what, measured, baseline, target, met ? 'yes' : '**no**'].join(' | ')} |`);
  }
}
