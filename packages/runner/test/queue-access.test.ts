import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'node:tls';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { describeWith, findProgram, scratch } from '../../../tools/testing/index.ts';
import { parseAddress } from '../src/queue/address.ts';
import { connect } from '../src/queue/connection.ts';
import { TIMING } from '../src/queue/timing.ts';
import { startRun, startWorker } from './queue.ts';
import { closedPort, describeWithRedis, PASSWORD, silentServer, startRedis, urlFor } from './redis.ts';
import { workspace } from './runs.ts';

const OPENSSL = findProgram('openssl');
const connectTo = async (url) => (await connect(parseAddress(url))).disconnect();
afterEach(() => vi.unstubAllEnvs());

/** Makes an authority, and a certificate for localhost that it has signed. Gives the paths of their files. */
function makeCertificates() {
  const cwd = scratch();
  const request = 'req -x509 -nodes -days 2 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1';
  const openssl = (rest) => execFileSync(OPENSSL, `${request} ${rest}`.split(' '), { cwd, stdio: 'pipe' });
  openssl('-subj /CN=authority -keyout ca.key -out ca.pem');
  openssl(
    '-subj /CN=localhost -addext subjectAltName=DNS:localhost -CA ca.pem -CAkey ca.key -keyout key.pem -out cert.pem',
  );
  return { ca: join(cwd, 'ca.pem'), cert: join(cwd, 'cert.pem'), key: join(cwd, 'key.pem') };
}

describe('a server that is no Redis', () => {
  it('is given up on if it says nothing', async () => {
    TIMING.connectMs = 100;
    await expect(connectTo(urlFor((await silentServer()).port))).rejects.toThrow('no answer in 0.1 s');
  });
});

describeWithRedis("Redis's settings", () => {
  it('are refused at the start for a wrong password, too few rights or a missing database', async () => {
    const { port, url, client } = await startRedis();
    await expect(connectTo(urlFor(port, 'strato'))).rejects.toThrow(/refused the user or password(?!.*strato)/);
    await expect(connectTo(`redis://127.0.0.1:${port}`)).rejects.toThrow('refused the user or password, or needs one');
    await expect(connectTo(`${url}/99`)).rejects.toThrow('a database that it has');
    for (const rights of [
      '~other:* +@all',
      '~* +@all -@scripting',
      '~* +@all -@stream',
      '~* +@all -@blocking',
      '~* +@all -evalsha',
      '%R~* +@all',
    ]) {
      await client.acl('SETUSER', 'ann', 'reset', 'on', '>secret', ...rights.split(' '));
      await expect(connectTo(urlFor(port, 'secret', 'ann')), rights).rejects.toThrow('does not let this user');
    }
  });

  it('may give a user only the rights that the message asks for, and a worker ends if it loses them', async () => {
    const { port, client } = await startRedis();
    await client.acl('SETUSER', 'ann', 'on', '>secret', '~anaprop:*', '+@all', '-@dangerous');
    const url = urlFor(port, 'secret', 'ann');
    const worker = await startWorker(url);
    expect(await startRun(workspace(), url).ended).toMatchObject({ computed: 6 });
    await client.acl('SETUSER', 'ann', '-@write');
    await expect(worker.ended).rejects.toThrow('does not let this user');
  });

  it('are refused at the start for a cluster', async () => {
    const { url, client } = await startRedis(async () => ({
      'cluster-enabled': 'yes',
      'cluster-port': await closedPort(),
    }));
    await expect(startWorker(url)).rejects.toThrow('is a Redis Cluster');
    await client.call('CLUSTER', 'ADDSLOTSRANGE', 0, 16_383);
    await expect(startRun(workspace(), url).ended).rejects.toThrow('is a Redis Cluster');
  });

  describeWith(OPENSSL, 'openssl', 'with TLS', () => {
    it('may ask for a private authority and a client certificate', async () => {
      const { ca, cert, key } = makeCertificates();
      const files = { 'tls-ca-cert-file': ca, 'tls-cert-file': cert, 'tls-key-file': key };
      const { port } = await startRedis((free) => ({ port: 0, 'tls-port': free, ...files }));
      const url = `rediss://:${encodeURIComponent(PASSWORD)}@localhost:${port}`;
      await expect(connectTo(url)).rejects.toThrow(/CERT.*ANAPROP_QUEUE_CA/);
      vi.stubEnv('ANAPROP_QUEUE_CA', ca);
      await expect(connectTo(url)).rejects.toThrow('ANAPROP_QUEUE_CERT');
      vi.stubEnv('ANAPROP_QUEUE_CERT', cert);
      await expect(connectTo(url)).rejects.toThrow('The client certificate cannot be used');
      vi.stubEnv('ANAPROP_QUEUE_KEY', `${key}.missing`);
      await expect(connectTo(url)).rejects.toThrow('ANAPROP_QUEUE_KEY: The file that it names cannot be read');
      vi.stubEnv('ANAPROP_QUEUE_KEY', key);
      await startWorker(url);
      expect(await startRun(workspace(), url).ended).toMatchObject({ computed: 6 });
    });

    it("may choose the server by the host's name", async () => {
      const { cert, key } = makeCertificates();
      const SNICallback = vi.fn((_name, done) => done(null));
      const server = createServer({ cert: readFileSync(cert), key: readFileSync(key), SNICallback });
      await once(server.listen(0, '127.0.0.1'), 'listening');
      onTestFinished(() => void server.close());
      await expect(connectTo(`rediss://localhost:${server.address().port}`)).rejects.toThrow('Cannot reach');
      expect(SNICallback.mock.calls[0][0]).toBe('localhost');
    });
  });
});
