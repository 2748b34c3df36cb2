import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { packedFonts } from './src/build/packedFonts.ts';
import { sharedWorkers } from './src/build/sharedWorkers.ts';

const POLICY = [
  "default-src 'self'",
  "img-src 'self' data:",
  "worker-src 'self' blob:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, so that it holds on any static host. The dev server needs inline scripts. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY }, injectTo: 'head-prepend' },
  ],
};

export default defineConfig({
  base: './',
  build: {
    outDir: 'dist/app',
    license: { fileName: 'licences/libraries.txt' },
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1500,
    reportCompressedSize: false,
  },
  // Only a worker imports these. Were the dev server to meet them at the first export, it would reload the page.
  optimizeDeps: { include: ['pdfkit', 'fontkit', 'linebreak', 'fflate'] },
  plugins: [
    react(),
    contentSecurityPolicy,
    sharedWorkers,
    packedFonts,
    VitePWA({
      registerType: 'prompt',
      injectRegister: false,
      workbox: {
        globPatterns: ['**/*.{js,css,html,svg,font,woff2,txt}'],
        maximumFileSizeToCacheInBytes: 8e6,
        clientsClaim: true,
      },
      manifest: {
        name: 'Hullcheck',
        short_name: 'Hullcheck',
        theme_color: '#10293f',
        icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
      },
    }),
  ],
});
