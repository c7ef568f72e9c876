import type * as Undici from "undici";

function setting(name: string): string {
  return (process.env[name] || process.env[name.toUpperCase()] || "").trim();
}

/** As curl reads NO_PROXY: "*", or hosts that stand for their subdomains too, perhaps with a port. */
function isExempt({ hostname, port, protocol }: URL): boolean {
  return setting("no_proxy")
    .toLowerCase()
    .split(/[\s,]+/)
    .some((entry) => {
      const [, host, only] = /^(?:\*?\.)?(.+?)(?:(?<!:.*):(\d+))?$/.exec(entry) ?? [];
      if (only !== undefined && only !== (port || (protocol === "https:" ? "443" : "80"))) return false;
      return host === "*" || hostname.replace(/[[\]]/g, "") === host || hostname.endsWith(`.${host}`);
    });
}

function proxyFor(url: URL): string | undefined {
  const address = (url.protocol === "https:" && setting("https_proxy")) || setting("http_proxy");
  if (address === "" || isExempt(url)) return undefined;
  const whole = address.includes("://") ? address : `http://${address}`;
  // The address may hold a password, so it is not quoted.
  if (!/^https?:/i.test(whole) || !URL.canParse(whole))
    throw new Error("HTTPS_PROXY or HTTP_PROXY is not an address such as http://proxy:8080");
  return whole;
}

/**
 * Node's own fetch ignores HTTPS_PROXY, HTTP_PROXY and NO_PROXY, and undici's agent for them warns that it is
 * experimental. `read` must be done with the response when it returns.
 */
export async function fetchByProxy<Value>(
  url: string,
  signal: AbortSignal,
  read: (response: Response | Undici.Response) => Promise<Value>,
  headers?: Record<string, string>,
): Promise<Value> {
  if (!setting("https_proxy") && !setting("http_proxy")) return read(await fetch(url, { signal, headers }));
  const undici: typeof Undici = require("undici");
  // Each origin decides for itself, since a redirect may lead to another.
  const dispatcher = new undici.Agent({
    factory: (origin) => {
      const proxy = proxyFor(new URL(origin));
      return proxy ? new undici.ProxyAgent(proxy) : new undici.Pool(origin);
    },
  });
  try {
    return await read(await undici.fetch(url, { signal, headers, dispatcher }));
  } finally {
    await dispatcher.destroy();
  }
}
