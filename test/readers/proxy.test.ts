import { createHash } from "node:crypto";
import { createServer } from "node:http";
import { connect } from "node:net";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { fetchVerified } from "../../src/readers/fetch-verified";

const BODY = "some bytes";
const EXPECTED = { bytes: BODY.length, sha256: createHash("sha256").update(BODY).digest("hex") };
const origin = createServer((_, response) => response.end(BODY));
const proxy = createServer();
const addressOf = (server) => `127.0.0.1:${server.address().port}`;
let tunnels = [];

// Whatever it is asked for, the proxy leads only to this test's own server.
proxy.on("connect", ({ url, headers }, client) => {
  tunnels.push([url, headers["proxy-authorization"]]);
  const server = connect(origin.address().port, "127.0.0.1", () => {
    client.write("HTTP/1.1 200 OK\r\n\r\n");
    client.pipe(server).pipe(client);
  });
  for (const socket of [client, server]) socket.on("error", () => socket.destroy());
});

beforeEach(async () => {
  tunnels = [];
  for (const name of ["http_proxy", "https_proxy", "no_proxy"])
    vi.stubEnv(name, "").stubEnv(name.toUpperCase(), "");
  for (const server of [origin, proxy])
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
});

afterEach(() => {
  for (const server of [origin, proxy]) server.close().closeAllConnections();
  vi.unstubAllEnvs();
});

it("downloads through HTTP_PROXY, with its password", async () => {
  vi.stubEnv("HTTP_PROXY", `me:secret@${addressOf(proxy)}`).stubEnv("NO_PROXY", "localhost,127.0.0.1:1");
  expect(String(await fetchVerified(`http://${addressOf(origin)}/`, EXPECTED))).toBe(BODY);
  expect(tunnels).toEqual([[addressOf(origin), `Basic ${btoa("me:secret")}`]]);
});

it("tunnels https through HTTPS_PROXY, and only https", async () => {
  vi.stubEnv("HTTPS_PROXY", `http://${addressOf(proxy)}`);
  expect([String(await fetchVerified(`http://${addressOf(origin)}/`, EXPECTED)), tunnels]).toEqual([
    BODY,
    [],
  ]);
  // The server speaks no TLS, so the handshake inside the tunnel fails.
  await expect(fetchVerified(`https://${addressOf(origin)}/`, EXPECTED)).rejects.toThrow(/tried 3 times/);
  expect(tunnels[0][0]).toBe(addressOf(origin));
});

it.each(["*", "localhost, 127.0.0.1", "127.0.0.1:PORT"])(
  "passes the proxy by for NO_PROXY=%s",
  async (hosts) => {
    vi.stubEnv("http_proxy", addressOf(proxy)).stubEnv(
      "NO_PROXY",
      hosts.replace("PORT", origin.address().port),
    );
    expect([String(await fetchVerified(`http://${addressOf(origin)}/`, EXPECTED)), tunnels]).toEqual([
      BODY,
      [],
    ]);
  },
);

it("names a bad proxy address without quoting it", async () => {
  vi.stubEnv("HTTP_PROXY", `socks5://me:secret@${addressOf(proxy)}`);
  await expect(fetchVerified(`http://${addressOf(origin)}/`, EXPECTED)).rejects.toThrow(
    /^(?!.*secret).*HTTP_PROXY is not an address/,
  );
});
