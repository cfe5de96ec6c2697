import { once } from 'node:events';
import { connect } from 'node:net';
import { eventually } from '../support/gateway.js';
import { closeAll, closeLater, startDatasets } from '../support/stand-ins.js';
import { startStandIn } from '../upstreams/stand-in.js';
import { installation } from './harness.js';

afterEach(closeAll);

async function openConnection(url) {
  const socket = connect(Number(new URL(url).port), '127.0.0.1').setEncoding('utf8');
  closeLater({ close: () => socket.destroy() });
  await once(socket, 'connect');
  return socket;
}

describe('plinth serve', () => {
  it('serves the sample with --demo, calls no upstream, and stops on SIGINT', async () => {
    const { sources, callCount } = await startDatasets();
    const server = await installation({ sources }).serve(['--demo']);
    expect(await server.get('/ready')).toEqual({
      status: 200,
      body: { ready: true, sample: true, sources: {} },
    });
    expect(await server.query('{ sources { id } }')).toEqual({ data: { sources: [{ id: 'sample' }] } });

    server.child.kill('SIGINT');
    const { status, stderr } = await server.ended;
    expect(status).toBe(0);
    expect(stderr).toMatch(/Map +http.*GraphiQL +http.*Loaded +the built-in sample.*Next +open the map/s);
    expect(stderr).not.toContain('warn');
    expect(callCount()).toBe(0);
  });

  it('goes on serving when the reader of its log has closed', async () => {
    const server = await installation().serve(['--demo']);
    server.child.stderr.destroy();
    // Requests' lines are written in batches, so it takes a good many to be sure of a failed write.
    for (let count = 0; count < 300; count++)
      expect(await server.query('{ __typename }')).toEqual({ data: { __typename: 'Query' } });
    server.child.kill('SIGINT');
    expect((await server.ended).status).toBe(0);
  });

  it('on SIGTERM answers the running request, and waits for no open connection', async () => {
    const server = await installation().serve();
    await openConnection(server.url);
    const busy = await openConnection(server.url);
    const body = '{"query":"{ sources { id } }"}';
    const head = `content-type: application/json\r\ncontent-length: ${body.length}\r\nexpect: 100-continue`;
    busy.write(`POST /graphql HTTP/1.1\r\nhost: localhost\r\n${head}\r\n\r\n`);
    await once(busy, 'data');

    server.child.kill('SIGTERM');
    await eventually(() => expect(server.output.stderr).toContain('Stopping on SIGTERM'));
    busy.write(body);
    expect((await busy.toArray()).join('')).toMatch(/^HTTP\/1.1 200[^]*"sample"/);
    expect((await server.ended).status).toBe(0);
  });

  it('is alive but not ready during the first load, and stops without waiting for it', async () => {
    const { sources, philart } = await startDatasets();
    philart.intercept = () => true;
    const server = await installation({
      sources: { philart: { ...sources.philart, timeout: '1h' } },
    }).serve();
    await eventually(() => expect(philart.calls).not.toHaveLength(0));
    expect(await server.get('/health')).toEqual({ status: 200, body: { status: 'ok' } });
    expect(await server.get('/ready')).toMatchObject({
      status: 503,
      body: { sources: { philart: 'LOADING' } },
    });

    server.child.kill('SIGTERM');
    expect((await server.ended).status).toBe(0);
  });

  it('in production logs JSON and never serves the sample', async () => {
    const server = await installation().serve([], { env: { NODE_ENV: 'production' } });
    expect(await server.get('/ready')).toEqual({
      status: 503,
      body: { ready: false, sample: false, sources: {} },
    });
    expect(await server.query('{ sources { id } }')).toEqual({ data: { sources: [] } });

    server.child.kill('SIGTERM');
    const lines = (await server.ended).stderr.trim().split('\n');
    expect(lines.map((line) => JSON.parse(line))).toContainEqual({
      level: 'warn',
      time: expect.stringMatching(/^\d{4}-.*Z$/),
      msg: 'No source is on, so there is nothing to serve.',
    });
  });

  it('exits with 2 when the port is in use', async () => {
    const { port } = new URL(closeLater(await startStandIn(() => ({ body: '' }))).url);
    expect(await installation().run(['serve', '--port', port])).toMatchObject({
      status: 2,
      stderr: `Cannot listen on port ${port} of 127.0.0.1: it is in use; choose another with --port.\n`,
    });
  });
});
