import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import optimizeLocales from '@react-aria/optimize-locales-plugin';
import { endpoints } from '@rookery/protocol';
import { tanstackRouter } from '@tanstack/router-plugin/vite';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';

// The Host header picks the tenant, so the proxy must leave it as it is.
const node = { target: 'http://127.0.0.1:3000', changeOrigin: false, ws: true };

/** After an update that changes one of these, the device's offline copy is fetched anew. */
const stateShape = hash(
  'sha1',
  JSON.stringify([
    endpoints['GET /api/sync'].reply.toJSONSchema(),
    ...['saved.ts', 'timeline.ts'].map((file) =>
      readFileSync(`${import.meta.dirname}/../../packages/client/src/${file}`, 'utf8'),
    ),
  ]),
);

/** Nearly every visit needs these routes. One file compresses better, and arrives in one trip. */
const firstDownload = /^\/_app(\/_chat(\/|\/c\/\$id)?)?$/;

/** The client uses WebSocket alone, so Engine.IO's other transports need not be downloaded. */
const webSocketOnly: Plugin = {
  name: 'websocket-only',
  load: {
    filter: { id: /engine\.io-client\/build\/esm\/transports\/index\.js$/ },
    handler: () =>
      `import { WS } from './websocket.js'; export const transports = { websocket: WS };`,
  },
};

export default defineConfig({
  plugins: [
    tanstackRouter({
      target: 'react',
      autoCodeSplitting: true,
      codeSplittingOptions: {
        splitBehavior: ({ routeId }) => (firstDownload.test(routeId) ? [] : undefined),
      },
      generatedRouteTree: 'src/route-tree.gen.ts',
      addExtensions: true,
    }),
    react(),
    webSocketOnly,
    { ...optimizeLocales.vite({ locales: ['en-US'] }), enforce: 'pre' },
    VitePWA({
      strategies: 'injectManifest',
      srcDir: 'src/worker',
      filename: 'sw.ts',
      injectRegister: false,
      manifest: false,
      injectManifest: {
        rollupFormat: 'iife',
        globPatterns: ['index.html', 'icon.svg', 'assets/*.{js,css}', 'assets/inter-latin-wght-*'],
        globIgnores: ['assets/firebase-*'],
      },
    }),
  ],
  define: { 'import.meta.env.VITE_STATE_SHAPE': JSON.stringify(stateShape) },
  // The content security policy allows no fonts from data: URLs.
  build: {
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    // The first download lists every other file, so their names are kept short.
    rolldownOptions: {
      output: {
        chunkFileNames: ({ name }) => `assets/${name === 'firebase' ? 'firebase-' : ''}[hash].js`,
        assetFileNames: ({ names }) =>
          `assets/${names[0]?.endsWith('.css') ? '' : '[name]-'}[hash][extname]`,
      },
    },
  },
  server: {
    proxy: { '/api': node, '/socket.io': node, '/icons': node, '/manifest.webmanifest': node },
  },
});
