// Redis servers for the tests of the queue. Each listens on a loopback port, keeps nothing, and ends with its test.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { Redis } from 'ioredis';
import { onTestFinished } from 'vitest';
import { describeWith, findProgram, scratch } from '../../../tools/testing/index.ts';
import { launch, until } from './runs.ts';

const REDIS_SERVER = findProgram('redis-server');
export const PASSWORD = 'tropo/pause';

export const describeWithRedis = (name, suite) => describeWith(REDIS_SERVER, 'redis-server', name, suite);

export const urlFor = (port, password = PASSWORD, user = '') =>
  `redis://${user}:${encodeURIComponent(password)}@127.0.0.1:${port}`;

/** A loopback port that accepts connections and says nothing. */
export async function silentServer() {
  const server = createServer((socket) => socket.on('error', () => {}).resume()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return { port: server.address().port, close: () => new Promise((closed) => server.close(closed)) };
}

export async function closedPort() {
  const server = await silentServer();
  await server.close();
  return server.port;
}

/** `settingsFor` gives further settings from the port. It tries again if another program takes the port first. */
export async function startRedis(settingsFor = () => ({}), fixedPort = undefined) {
  for (let attempt = 1; ; attempt++) {
    const port = fixedPort ?? (await closedPort());
    const settings = {
      port,
      bind: '127.0.0.1',
      requirepass: PASSWORD,
      save: '',
      dir: scratch(),
      ...(await settingsFor(port)),
    };
    const server = launch(
      REDIS_SERVER,
      Object.entries(settings).flatMap(([name, value]) => [`--${name}`, String(value)]),
    );
    const isReady = () => /ready to accept/i.test(server.output);
    await until(() => isReady() || server.child.exitCode !== null);
    if (isReady()) {
      const client = new Redis(urlFor(port), { lazyConnect: true }).on('error', () => {});
      onTestFinished(() => client.disconnect());
      return Object.assign(server, { port, url: urlFor(port), client });
    }
    if (attempt === 5) throw new Error(server.output);
  }
}
