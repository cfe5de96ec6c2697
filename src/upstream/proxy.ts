import { SetupError } from '../model/errors.js';

export type Environment = Readonly<Record<string, string | undefined>>;

/** An empty string stands for none, since undici reads the process's variables in place of a missing option. */
export interface ProxySettings {
  httpProxy: string;
  httpsProxy: string;
  noProxy: string;
}

/** Reads HTTP_PROXY, HTTPS_PROXY and NO_PROXY. The lower-case name wins, and a blank variable counts as unset. */
export function proxySettings(environment: Environment): ProxySettings {
  const read = (upperCase: string): { name: string; value: string } => {
    const name = environment[upperCase.toLowerCase()]?.trim() ? upperCase.toLowerCase() : upperCase;
    return { name, value: environment[name]?.trim() ?? '' };
  };
  return {
    httpProxy: proxyUrl(read('HTTP_PROXY')),
    httpsProxy: proxyUrl(read('HTTPS_PROXY')),
    noProxy: read('NO_PROXY').value,
  };
}

function proxyUrl({ name, value }: { name: string; value: string }): string {
  if (value === '') return '';
  // A bare host and port is common in these variables, and means http.
  const url = URL.parse(value.includes('://') ? value : `http://${value}`);
  // An unescaped "/", "?" or "#" in a password would turn the user's name into the host.
  if (url && /^https?:$/.test(url.protocol) && url.pathname + url.search + url.hash === '/') {
    if (isDecodable(url.username) && isDecodable(url.password)) return url.href;
  }
  // The value is left out, as it may hold a password.
  throw new SetupError(
    `${name}: expected an http or https URL such as http://user:password@proxy.example:3128, with the password percent-encoded`,
  );
}

function isDecodable(text: string): boolean {
  try {
    decodeURIComponent(text);
    return true;
  } catch {
    return false;
  }
}
