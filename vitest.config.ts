import { defineConfig } from 'vitest/config';
import { packedFonts } from './src/build/packedFonts.ts';

export default defineConfig({
  plugins: [packedFonts],
  test: { include: ['src/**/*.test.ts'], isolate: false, testTimeout: 120_000 },
});
