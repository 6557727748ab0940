// Node's HTTP client spends more on a request than the server does on a small page. This one speaks only to Skep's
// own app over loopback, whose every answer has a Content-Length.
import { connect, type Socket } from 'node:net';

export interface Fetched {
  status: number;
  body: Buffer;
}

/** Open connections that no request is using, by host. */
const idle = new Map<string, Set<Socket>>();

export async function fetchBody(url: string): Promise<Fetched> {
  const { host, hostname, port, pathname } = new URL(url);
  const pool = idle.get(host) ?? new Set<Socket>();
  idle.set(host, pool);
  const [socket = open(hostname, Number(port), pool)] = pool;
  pool.delete(socket);
  socket.ref().write(`GET ${pathname} HTTP/1.1\r\nHost: ${host}\r\n\r\n`);
  const fetched = await answerOn(socket);
  pool.add(socket.unref());
  return fetched;
}

function open(host: string, port: number, pool: Set<Socket>): Socket {
  const socket = connect({ host, port, noDelay: true });
  // A failure also closes it, which is what a waiting request hears.
  return socket.on('error', () => undefined).on('close', () => pool.delete(socket));
}

function answerOn(socket: Socket): Promise<Fetched> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let received = 0;
    let head: Head | undefined;
    const fail = (): void => reject(new Error('the server gave no whole answer'));
    function take(chunk: Buffer): void {
      chunks.push(chunk);
      received += chunk.length;
      head ??= headOf(joined(chunks));
      if (!head || received < head.end) return;
      if (received !== head.end) return void socket.destroy();
      socket.off('data', take).off('close', fail);
      resolve({ status: head.status, body: joined(chunks).subarray(head.start) });
    }
    socket.on('data', take).on('close', fail);
  });
}

/** With where the body starts and ends. */
interface Head {
  status: number;
  start: number;
  end: number;
}

/** Undefined until all of it has arrived. */
function headOf(bytes: Buffer): Head | undefined {
  const blankLine = bytes.indexOf('\r\n\r\n');
  if (blankLine < 0) return undefined;
  const text = bytes.toString('latin1', 0, blankLine);
  const start = blankLine + 4;
  return {
    status: Number(text.split(' ', 2)[1]),
    start,
    end: start + Number(/\ncontent-length: (\d+)/i.exec(text)?.[1]),
  };
}

function joined(chunks: Buffer[]): Buffer {
  return (chunks.length === 1 && chunks[0]) || Buffer.concat(chunks);
}
