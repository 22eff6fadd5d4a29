import { describe, expect, it } from "vitest";
import { listening } from "../testing/helpers.js";
import { decodeText, FILE_LIMITS } from "./index.js";

const TEXT = "job,time\nGehäuse 齿轮 😀,1\n";
const inRow = (hex) =>
  Buffer.concat([Buffer.from("job,time\n"), Buffer.from(hex, "hex"), Buffer.from(",1\n")]);

describe("decodeText", () => {
  it.each([
    ["UTF-8", Buffer.from(TEXT)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${TEXT}`)],
    ["UTF-16LE with a mark", Buffer.from(`\ufeff${TEXT}`, "utf16le")],
    ["UTF-16BE with a mark", Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16()],
    ["UTF-16LE", Buffer.from(TEXT, "utf16le")],
    ["UTF-16BE", Buffer.from(TEXT, "utf16le").swap16()],
  ])("reads %s without a warning", (_, bytes) => {
    const { warnings, options } = listening();
    expect(decodeText(bytes, options)).toBe(TEXT);
    expect(warnings).toEqual([]);
  });

  // The bytes come from Python's codecs.
  it.each([
    ["windows-1252", "Gehäuse", "476568e4757365"],
    ["windows-1252", "Größe € “x”", "4772f6df65208020937894"],
    ["windows-1252", "Produção", "50726f6475e7e36f"],
    ["windows-1252", "ÉTÉ", "c954c9"],
    ["gb18030", "齿轮箱", "b3ddc2d6cfe4"],
    ["gb18030", "轴", "d6e1"],
    ["gb18030", "A型法兰", "41d0cdb7a8c0bc"],
    ["gb18030", "Gehäuse", "47656881308a31757365"],
  ])("infers %s for %s, and says so", (encoding, name, hex) => {
    const { warnings, options } = listening();
    expect(decodeText(inRow(hex), options)).toBe(`job,time\n${name},1\n`);
    expect(warnings).toEqual([expect.stringContaining(`read as ${encoding}`)]);
  });

  it("refuses another script's code page until it is named", () => {
    const bytes = inRow("caeef0eff3f120ede0f1eef1e0");
    expect(() => decodeText(bytes)).toThrow(/line 2.*the option encoding/);
    expect(decodeText(bytes, { encoding: "windows-1251" })).toContain("Корпус насоса");
  });

  it("lets a byte-order mark outrank a stated encoding", () => {
    expect(decodeText(Buffer.from(`\ufeff${TEXT}`), { encoding: "windows-1252" })).toBe(TEXT);
  });

  it.each([
    ["a wrong stated encoding", inRow("e4"), "utf-8", /line 2: the text is not valid utf-8/],
    ["an unknown encoding", inRow("41"), "klingon", /not a known encoding/],
    ["UTF-8 with a stray byte", inRow("c3a42cc3b60ae4"), undefined, /line 3: the text is not valid utf-8/],
    [
      "UTF-16 that is cut short",
      Buffer.from("\ufeffjob", "utf16le").subarray(0, 7),
      undefined,
      /not valid utf-16le/,
    ],
    ["UTF-32", Buffer.from("fffe00006a000000", "hex"), undefined, /UTF-32/],
    ["an .xls file", Buffer.from("d0cf11e0a1b11ae1", "hex"), undefined, /old .xls workbook/],
    ["a picture", Buffer.from("89504e470d0a1a0a0000000d", "hex"), undefined, /not a text file/],
    ["a file past the limit", Buffer.allocUnsafe(FILE_LIMITS.bytes + 1), undefined, /larger than the limit/],
  ])("refuses %s", (_, bytes, encoding, message) => {
    expect(() => decodeText(bytes, { encoding })).toThrow(message);
  });
});
