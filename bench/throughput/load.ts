import { connect } from 'node:net';

const STALL_MS = 20_000;
// Shared by all connections: each read is handled before the next begins.
const readBuffer = Buffer.allocUnsafe(256 * 1024);

export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/**
 * Keep-alive POSTs on raw sockets, counting a response's bytes without copying them, so that the client costs
 * less than the server. `body` is a text, or a function that gives each request its own. Any response that is
 * not a 200 of `answerBytes` bytes fails the run.
 */
export async function load({ port, path = '/graphql', body, answerBytes, connections, seconds }) {
  const frame = (text) =>
    `POST ${path} HTTP/1.1\r\nhost: 127.0.0.1:${port}\r\ncontent-type: application/json\r\n` +
    `content-length: ${Buffer.byteLength(text)}\r\n\r\n${text}`;
  const fixed = typeof body === 'string' ? Buffer.from(frame(body)) : undefined;
  const latencies = [];
  const [start, cpuAtStart] = [performance.now(), process.cpuUsage()];

  const drive = () =>
    new Promise((resolve, reject) => {
      let [head, awaited, sentAt] = ['', 0, 0];
      const send = () => {
        const request = fixed ?? frame(body());
        sentAt = performance.now();
        socket.write(request);
      };
      const callback = (size) => {
        if (awaited > 0) awaited -= size;
        else {
          const text = head + readBuffer.latin1Slice(0, Math.min(size, 2048));
          const end = text.indexOf('\r\n\r\n');
          if (end < 0) return void (head = text);
          const length = Number(/\r\ncontent-length: (\d+)/i.exec(text)?.[1]);
          if (!text.startsWith('HTTP/1.1 200') || length !== answerBytes)
            return void socket.destroy(new Error(`Expected a 200 of ${answerBytes} bytes, got:\n${text}`));
          awaited = end + 4 + length - head.length - size;
          head = '';
        }
        if (awaited > 0) return;
        const now = performance.now();
        latencies.push(now - sentAt);
        if (now - start < seconds * 1000) return send();
        resolve();
        socket.destroy();
      };
      const onread = { buffer: readBuffer, callback };
      const socket = connect({ host: '127.0.0.1', port, noDelay: true, onread }, send);
      const timer = setTimeout(
        () => socket.destroy(new Error('The server stopped answering.')),
        seconds * 1000 + STALL_MS,
      );
      socket.on('error', reject).on('close', () => {
        clearTimeout(timer);
        reject(new Error('The server closed the connection.'));
      });
    });
  await Promise.all(Array.from({ length: connections }, drive));

  const elapsedMs = performance.now() - start;
  const { user, system } = process.cpuUsage(cpuAtStart);
  return {
    perSecond: (latencies.length / elapsedMs) * 1000,
    latencyMs: median(latencies),
    clientLoad: (user + system) / 1000 / elapsedMs,
  };
}
