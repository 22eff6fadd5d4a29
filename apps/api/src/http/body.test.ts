import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { PROBLEM } from "../testing/problems.js";
import { expectRefusal, sharedServer, startService } from "../testing/server.js";
import { openSocket, postHead } from "../testing/socket.js";

const MEGABYTE = 1024 * 1024;
const server = sharedServer(() => ({ BODY_LIMIT_MB: 1 }));

const text = JSON.stringify(PROBLEM);
const utf8 = Buffer.from(text);
const utf16 = (source: string) => Buffer.from(source, "utf16le");
const windows1252 = Buffer.from(text.replace("€", "\x80"), "latin1");
const padded = (bytes: number) => Buffer.concat([utf8, Buffer.alloc(bytes - utf8.length, " ")]);

const send = (body: string | Uint8Array, type: string) =>
  server.post("/v1/solve", body, { headers: { "content-type": type } });

function sendChunked(bytes: Buffer, chunkBytes: number) {
  const starts = Array.from(
    { length: Math.ceil(bytes.length / chunkBytes) },
    (_, index) => index * chunkBytes,
  );
  const body = ReadableStream.from(starts.map((start) => bytes.subarray(start, start + chunkBytes)));
  return server.post("/v1/solve", "", { body, duplex: "half" });
}

describe("ordinary clients", () => {
  test.each([
    ["a charset", utf8, "application/json; charset=utf-8"],
    ["capitals and quotes", utf8, 'Application/JSON;Charset="UTF-8"'],
    ["a +json type", utf8, "application/vnd.acme+json"],
    ["a byte-order mark", Buffer.from(`\ufeff${text}`), "application/json"],
    ["UTF-16 with a mark", utf16(`\ufeff${text}`), "application/json"],
    ["UTF-16 without one", utf16(text), "application/json; charset=utf-16"],
    ["big-endian UTF-16", utf16(`\ufeff${text}`).swap16(), "application/json; charset=utf-8"],
    ["declared Windows-1252", windows1252, "application/json; charset=windows-1252"],
    ["UTF-8 labelled as Latin-1", utf8, "application/json; charset=ISO-8859-1"],
    ["CRLF line ends", JSON.stringify(PROBLEM, null, "\t").replaceAll("\n", "\r\n"), "application/json"],
  ])("a body with %s keeps its ids", async (_, body, type) => {
    const reply = await send(body, type);
    expect(reply.body.schedule.map(({ job }) => job)).toContain("Welle für Müller €");
  });

  test("chunks may split a character", async () => {
    expect((await sendChunked(utf8, 1)).text).toContain("Welle für Müller €");
  });

  test("Expect: 100-continue is answered, and then the body is read", async () => {
    const client = await openSocket(server);
    await client.send(postHead("/v1/solve", "Expect: 100-continue", `Content-Length: ${utf8.length}`));
    expect(await client.receive(/\r\n\r\n/)).toBe("HTTP/1.1 100 Continue\r\n\r\n");
    await client.send(utf8);
    expect(await client.receive(/"stats"/)).toContain("HTTP/1.1 200 OK");
  });

  test("pipelined requests are all answered", async () => {
    const client = await openSocket(server);
    await client.send((postHead("/v1/solve", `Content-Length: ${utf8.length}`) + text).repeat(12));
    expect((await client.receive(/("stats".*?){12}/s)).match(/200 OK/g)).toHaveLength(12);
    await server.metricReaches("queue_requests", 0);
  });
});

describe("refusals", () => {
  test.each(["text/plain", "application/x-www-form-urlencoded", "multipart/form-data; boundary=x", "json"])(
    "the content type %s gets 415 with the cure",
    async (type) => {
      const [{ message }] = expectRefusal(await send(text, type), 415, "UNSUPPORTED_MEDIA_TYPE");
      expect(message).toContain("Content-Type: application/json");
    },
  );

  test("no content type, an unknown charset, UTF-32 and compression get 415", async () => {
    const utf32 = new Uint8Array(Uint32Array.from(text, (character) => character.charCodeAt(0)).buffer);
    for (const reply of [
      await server.request("/v1/solve", { method: "POST", body: utf8 }),
      await send(text, "application/json; charset=klingon"),
      await send(utf32, "application/json"),
      await server.post("/v1/solve", gzipSync(text), { headers: { "content-encoding": "gzip" } }),
    ]) {
      expectRefusal(reply, 415, "UNSUPPORTED_MEDIA_TYPE");
    }
  });

  test("bytes in an undeclared code page are refused, not garbled", async () => {
    const [{ message }] = expectRefusal(await send(windows1252, "application/json"), 400, "MALFORMED_JSON");
    expect(message).toContain("charset=windows-1252");
  });

  test.each([
    ["", "line 1, column 1"],
    ['{\n  "jobs": [1,]\n}', "line 2, column 14"],
    ["job,mode,time\nA,1,5", "line 1, column 1"],
  ])("the malformed JSON %j gets 400 with its place", async (body, place) => {
    expect(expectRefusal(await server.post("/v1/solve", body), 400, "MALFORMED_JSON")[0].path).toBe(place);
  });

  test("deep nesting is refused", async () => {
    const body = "[".repeat(400_000) + "]".repeat(400_000);
    expect(expectRefusal(await server.post("/v1/solve", body), 413, "TOO_LARGE")[0].message).toMatch(
      /nested/,
    );
  });
});

describe("the body limit", () => {
  test("lies exactly at the setting, for declared and chunked bodies", async () => {
    expect((await server.post("/v1/solve", padded(MEGABYTE))).status).toBe(200);
    expect((await sendChunked(padded(MEGABYTE), 50_000)).status).toBe(200);
    expectRefusal(await server.post("/v1/solve", padded(MEGABYTE + 1)), 413, "TOO_LARGE");
    expectRefusal(await sendChunked(padded(MEGABYTE + 1), 50_000), 413, "TOO_LARGE");
  });

  const size = 30 * MEGABYTE;
  test.each([
    ["declared", `Content-Length: ${size}`, "", ""],
    ["chunked", "Transfer-Encoding: chunked", `${size.toString(16)}\r\n`, "\r\n0\r\n\r\n"],
  ])(
    "a client that reads only after writing a whole %s body gets its 413",
    async (_, header, before, after) => {
      const client = await openSocket(server);
      client.socket.pause();
      await client.send(postHead("/v1/solve", header, "Connection: close") + before);
      await client.send(Buffer.concat([padded(size), Buffer.from(after)]));
      client.socket.resume();
      expect(await client.receive(/TOO_LARGE/)).toMatch(/^HTTP\/1.1 413 /);
      expect(await server.metric("queue_bytes")).toBe(0);
    },
  );

  test("is 64 MB by default, and a client that asks first is spared the upload", async () => {
    const plain = await startService();
    const [within, beyond] = [await openSocket(plain), await openSocket(plain)];
    await within.send(postHead("/v1/solve", "Expect: 100-continue", `Content-Length: ${64 * MEGABYTE}`));
    await beyond.send(postHead("/v1/solve", "Expect: 100-continue", `Content-Length: ${64 * MEGABYTE + 1}`));
    expect(await within.receive(/\r\n\r\n/)).toMatch(/^HTTP\/1.1 100 /);
    expect(await beyond.receive(/TOO_LARGE/)).toMatch(/^HTTP\/1.1 413 /);
  });
});
