// Serves dist/ on localhost: node scripts/serve.mjs [PORT]

import { host } from "./static-host.mjs";

const port = Number(process.argv[2] ?? 8080);
try {
  const { url } = await host({ port });
  console.log(`Orbitsum is at ${url} (Ctrl-C stops it)`);
} catch (error) {
  console.error(`Cannot serve on port ${port}; try 'make serve PORT=${port + 1}'. ${error}`);
  process.exitCode = 1;
}
