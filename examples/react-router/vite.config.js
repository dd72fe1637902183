export default {
  // Its own, so that the examples can run side by side.
  cacheDir: '../../node_modules/.vite-react-router',
  server: { host: '127.0.0.1', port: Number(process.env.PORT ?? 5173) },
};
