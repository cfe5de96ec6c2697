import { parentPort, type ResourceLimits, Worker } from 'node:worker_threads';
import { type BirpcReturn, createBirpc } from 'birpc';
import { packagePath } from './package-info.js';

export type Remote<Api extends object> = BirpcReturn<Api>;

interface ThreadOptions<Api> {
  /** The module that calls `serve`, as a path in dist/. It gets `data` as `workerData`. */
  entry: string;
  data?: unknown;
  /** If given, no worker is started, and calls go to what this makes. Starting a worker takes a tenth of a second. */
  inProcess?: false | (() => Api & { close?(): void });
  /** How long an idle worker is kept. Stopping it frees its memory, and the next call starts another. */
  idleMs?: number;
  resourceLimits?: ResourceLimits;
}

interface Connection<Api extends object> {
  remote: Remote<Api>;
  worker?: Worker;
  end(): unknown;
}

const DEFAULT_IDLE_MS = 15_000;
/** With its defaults, V8 gives each thread 48 MB for new objects, and lets garbage reach four times the live heap. */
const RESOURCE_LIMITS = { maxYoungGenerationSizeMb: 12, maxOldGenerationSizeMb: 1900 };
const RPC_OPTIONS = { bind: 'functions', timeout: -1 } as const;

/** Calls an object's methods in a worker thread, which starts at the first call. */
export class Thread<Api extends object> {
  private connection: Connection<Api> | undefined;
  private calls = 0;
  private idleTimer: NodeJS.Timeout | undefined;
  private isClosed = false;

  constructor(private readonly options: ThreadOptions<Api>) {}

  /** The worker is kept until `work` ends, so its calls can share state there. They reject if the worker dies. */
  async use<T>(work: (remote: Remote<Api>) => T | Promise<T>): Promise<T> {
    if (this.isClosed) throw new Error('the worker has been stopped');
    const { remote, worker } = (this.connection ??= this.connect());
    clearTimeout(this.idleTimer);
    this.calls++;
    worker?.ref();
    try {
      return await work(remote);
    } finally {
      if (--this.calls === 0) this.becomeIdle();
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await this.disconnect();
  }

  /** An idle worker does not keep the process running. */
  private becomeIdle(): void {
    const { idleMs = DEFAULT_IDLE_MS } = this.options;
    const worker = this.connection?.worker;
    worker?.unref();
    if (worker && idleMs < Infinity)
      this.idleTimer = setTimeout(() => void this.disconnect(), idleMs).unref();
  }

  private async disconnect(): Promise<void> {
    const { connection } = this;
    clearTimeout(this.idleTimer);
    this.connection = undefined;
    connection?.remote.$close(new Error('the worker has been stopped'));
    await connection?.end();
  }

  private connect(): Connection<Api> {
    const { entry, data, inProcess, resourceLimits } = this.options;
    if (inProcess) return connectInProcess(inProcess());
    const worker = new Worker(packagePath(`dist/${entry}`), {
      workerData: data,
      // The host program's flags, such as --input-type, may not suit a module in a file.
      execArgv: [],
      resourceLimits: { ...RESOURCE_LIMITS, ...resourceLimits },
    });
    const remote = createBirpc<Api>({}, { ...RPC_OPTIONS, ...channelOf(worker) });
    const fail = (error: Error): void => {
      if (this.connection?.worker === worker) this.connection = undefined;
      remote.$close(error);
    };
    worker.on('error', fail).on('exit', () => {
      fail(new Error('the worker has ended'));
    });
    return { remote, worker, end: () => worker.terminate() };
  }
}

/** Answers a Thread's calls. It is called in the worker. */
export function serve(api: object): void {
  if (!parentPort) throw new Error('expected to run in a worker thread, but this is the main thread');
  createBirpc<object, object>(api, { ...RPC_OPTIONS, ...channelOf(parentPort) });
}

type Listener = (message: unknown) => void;
interface Channel {
  post: Listener;
  on: (listener: Listener) => void;
}

function channelOf(port: {
  postMessage: Listener;
  on(event: 'message', listener: Listener): unknown;
}): Channel {
  return {
    post: (message) => {
      port.postMessage(message);
    },
    on: (listener) => port.on('message', listener),
  };
}

function connectInProcess<Api extends object>(api: Api & { close?(): void }): Connection<Api> {
  const listeners = new Map<string, Listener>();
  const channel = (own: string, other: string): Channel => ({
    post: (message) => listeners.get(other)?.(message),
    on: (listener) => listeners.set(own, listener),
  });
  createBirpc<object, object>(api, { ...RPC_OPTIONS, ...channel('callee', 'caller') });
  const remote = createBirpc<Api>({}, { ...RPC_OPTIONS, ...channel('caller', 'callee') });
  return { remote, end: () => api.close?.() };
}
