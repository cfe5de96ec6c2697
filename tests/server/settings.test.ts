import { mkdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { SetupError } from '../../src/model/errors.js';
import { loadSettings } from '../../src/config/load-settings.js';
import { registry } from '../../src/sources/registry.js';
import { closeAll, temporaryFolder } from '../support/stand-ins.js';

const FILE = 'plinth.config.yaml';
const projectFolder = process.cwd();
beforeEach(() => process.chdir(temporaryFolder()));
afterEach(() => {
  process.chdir(projectFolder);
  return closeAll();
});

function load(text, { flags = {}, environment = {} } = {}) {
  if (text !== undefined) writeFileSync(FILE, text);
  return loadSettings(flags, environment);
}

function refusal(text, options?) {
  try {
    load(text, options);
  } catch (error) {
    if (error instanceof SetupError) return error.message;
    throw error;
  }
  throw new Error('The settings were accepted.');
}

describe('defaults', () => {
  it.each([undefined, '', '# nothing yet\n'])('apply when the file is %j', (text) => {
    const { sources, ...rest } = load(text);
    expect(rest).toMatchObject({
      folder: resolve('.'),
      merge: { force: [], forbid: [] },
      port: 4000,
      host: '127.0.0.1',
      cache: resolve('.plinth'),
      rateLimit: false,
    });
    expect(sources).toMatchObject(
      registry
        .filter((definition) => 'settings' in definition)
        .map(({ id }) => ({ id, refreshMs: 86_400_000, timeoutMs: 30_000 })),
    );
  });
});

describe('precedence', () => {
  const text = 'port: 1\nhost: file\ncache: file\ncontact: file@example.org\ndeadline: 1.5s\nrateLimit: 60\n';
  const environment = { PORT: '2', HOST: '::1', PLINTH_CACHE: 'memory', PLINTH_CONTACT: 'env@example.org' };

  it('puts the file over the defaults, and takes a blank variable as unset', () => {
    expect(load(text, { environment: { PORT: '', HOST: ' ', PLINTH_CONFIG: '' } })).toMatchObject({
      port: 1,
      host: 'file',
      cache: resolve('file'),
      contact: 'file@example.org',
      deadline: 1500,
      rateLimit: 60,
    });
  });

  it('puts the environment over the file', () => {
    const expected = { port: 2, host: '::1', cache: 'memory', contact: 'env@example.org', rateLimit: 60 };
    expect(load(text, { environment })).toMatchObject(expected);
  });

  it('puts flags over the environment', () => {
    const flags = { port: '0', host: '0.0.0.0' };
    expect(load(text, { environment, flags })).toMatchObject({ port: 0, host: '0.0.0.0', cache: 'memory' });
  });

  it('reads one file: that of --config, else that of PLINTH_CONFIG', () => {
    writeFileSync('flag.yaml', 'port: 5');
    writeFileSync('variable.json', '{"port": 6}');
    const environment = { PLINTH_CONFIG: 'variable.json' };
    expect(load(text, { environment })).toMatchObject({ port: 6, host: '127.0.0.1' });
    expect(load(text, { environment, flags: { config: 'flag.yaml' } }).port).toBe(5);
  });
});

describe('the cache', () => {
  it('is beside the file that names it, and otherwise in the working folder', () => {
    mkdirSync('etc');
    writeFileSync('etc/a.yaml', 'cache: data');
    writeFileSync('etc/b.yaml', 'port: 1');
    const cacheOf = (config, environment = {}) => loadSettings({ config }, environment).cache;
    expect(cacheOf('etc/a.yaml')).toBe(resolve('etc/data'));
    expect(cacheOf('etc/a.yaml', { PLINTH_CACHE: 'data' })).toBe(resolve('data'));
    expect(cacheOf('etc/b.yaml')).toBe(resolve('.plinth'));
  });

  it('may be under the home folder', () => {
    expect(load('cache: ~/art').cache).toBe(join(homedir(), 'art'));
  });

  it.each(['redis://127.0.0.1', 'rediss://user:p%40ss@127.0.0.1:6380/2'])('may be %s', (url) => {
    expect(load(`cache: ${url}`).cache).toBe(url);
  });
});

describe('sources', () => {
  it.each([
    ['{}', []],
    ['{ philart: }', ['philart']],
    ['{ philart: true }', ['philart']],
    ['{ philart: false, offentligkonst: {} }', ['offentligkonst']],
    ['{ offentligkonst: true, philart: true }', ['philart', 'offentligkonst']],
  ])('%s switches on %j', (sources, ids) => {
    expect(load(`sources: ${sources}`).sources.map(({ id }) => id)).toEqual(ids);
  });

  it('take their own settings and their timing', () => {
    const { sources } = load(
      'sources: { philart: { url: "http://127.0.0.1:1", refresh: 7d, timeout: 500 MS } }',
    );
    expect(sources).toMatchObject([
      { own: { url: 'http://127.0.0.1:1' }, refreshMs: 604_800_000, timeoutMs: 500 },
    ]);
  });
});

describe('a file as editors save it', () => {
  const text = '# Borås\ncache: skåp\nsources: {}\n';
  it.each([
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['a mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['CR alone', text.replaceAll('\n', '\r')],
    ['a no-break space in a comment', `# Note:\u00A0this\n${text}`],
  ])('is read with %s', (_name, bytes) => {
    expect(load(bytes)).toMatchObject({ cache: resolve('skåp'), sources: [] });
  });
});

describe('messages', () => {
  const badCaches = [
    '""',
    'false',
    'Memory',
    'localhost:6379',
    'redis:6379',
    'postgres://db',
    'redis://h/x',
    'redis://u:5%@h',
    'redis://h:port',
  ];

  it.each([
    ...['65536', '-1', '80.5', 'http', ''].map((port) => [
      `port: ${port}`,
      'port: expected a port from 0 to 65535',
    ]),
    ...['1', '""', 'localhost:80', 'http://localhost'].map((host) => [
      `host: ${host}`,
      'host: expected a host name or an address',
    ]),
    ...['', 'å@example.org', 'a (b)', '"a\\nb"'].map((contact) => [
      `contact: ${contact}`,
      'contact: expected an e-mail address or a URL',
    ]),
    ...badCaches.map((cache) => [`cache: ${cache}`, 'cache: expected a folder, "memory" or a URL']),
    ['cache: ${REDIS_URL}', 'cache: variables are not expanded here'],
    ...['5', '0s', '1,5s'].map((deadline) => [
      `deadline: ${deadline}`,
      'deadline: expected a duration with a unit',
    ]),
    ['deadline: 2h', 'deadline: expected at most 1h'],
    ...['true', '0', '1.5', 'no'].map((limit) => [
      `rateLimit: ${limit}`,
      'rateLimit: expected false, or a number',
    ]),
    [
      'ratelimit: 5',
      'unknown key "ratelimit"; the keys here are port, host, contact, cache, deadline, rateLimit',
    ],
    ['sources:', 'sources: expected keys and values, such as "philart: true", or {} for none'],
    ['sources: [philart]', 'sources: expected keys and values'],
    ['sources: { filart: true }', 'sources: unknown key "filart"; the keys here are philart, offentligkonst'],
    [
      'sources: { philart: off }',
      'sources.philart: expected keys and values, such as "refresh: 24h", or true or false',
    ],
    [
      'sources: { philart: { uri: x } }',
      'sources.philart: unknown key "uri"; the keys here are url, refresh, timeout',
    ],
    ['sources: { philart: { url: } }', 'sources.philart.url: expected an http or https URL'],
    ['sources: { philart: { refresh: 24 } }', 'sources.philart.refresh: expected a duration with a unit'],
    ['sources: { philart: { timeout: 1d } }', 'sources.philart.timeout: expected at most 1h'],
    ['port=1', 'expected keys and values, such as "cache: memory"'],
    ['- port: 1', 'expected keys and values, such as "cache: memory"'],
    ['port: 1\nport: 2', 'line 2, column 1 is not valid YAML: Map keys must be unique'],
    ['sources:\n\tphilart: false', 'line 2, column 1 is not valid YAML: Tabs are not allowed'],
    ['port: 1\n---\nport: 2', 'line 2, column 1 is not valid YAML: A second document starts here'],
    ['cache: !env CACHE', 'line 1, column 8 is not valid YAML: Unresolved tag: !env'],
    ['port: 1\nhost:\u00A0a', 'line 2 has a no-break space'],
    ['sources:\n\u00A0 philart: false', 'line 2 has a no-break space'],
  ])('%j gets: %s', (text, message) => {
    expect(refusal(text)).toContain(`${FILE}: ${message}`);
  });

  it('list every problem, each under the place it came from', () => {
    const message = refusal('deadline: 5', {
      flags: { port: 'x' },
      environment: { PLINTH_CACHE: 'ftp://x' },
    });
    expect(message.split('\n').map((line) => line.split(': expected')[0])).toEqual([
      '--port',
      'PLINTH_CACHE',
      `${FILE}: deadline`,
    ]);
  });

  it.each(['cache: redis://u:secret@h/x', 'cache: redis://u:secret@h: x'])(
    'keep the password out for %j',
    (text) => {
      expect(refusal(text)).not.toContain('secret');
    },
  );

  it('say why a file cannot be read', () => {
    expect(refusal(undefined, { flags: { config: 'x.yaml' } })).toBe(
      'x.yaml: there is no such settings file',
    );
    expect(refusal(undefined, { environment: { PLINTH_CONFIG: '.' } })).toBe(
      '.: it is a folder, not a settings file',
    );
    expect(refusal(Buffer.from('cache: skåp', 'latin1'))).toBe(
      `${FILE}: line 1 is not UTF-8; save the file as UTF-8`,
    );
  });

  it('point at a file with nearly the right name, unless the right one is there', () => {
    writeFileSync('plinth.config.yml', 'port: 1');
    expect(refusal(undefined)).toBe(`plinth.config.yml: rename it to ${FILE}, or pass it with --config`);
    expect(load('port: 2').port).toBe(2);
  });
});
