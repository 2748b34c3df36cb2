import { writeFileSync } from 'node:fs';
import { scatterPlots } from './scatterPlots';

for (const [path, svg] of Object.entries(scatterPlots())) writeFileSync(path, svg);
