"""Writes PNG files of any kind, also ones that no editor would."""
import itertools
import struct
import zlib

# The first column and row of each pass of an interlaced picture, and the steps to the next.
PASSES = [(0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2), (0, 1, 1, 2)]


def chunk(kind, content):
    return struct.pack(">I", len(content)) + kind + content + struct.pack(">I", zlib.crc32(kind + content))


def png(width, height, packed, depth=8, color_type=0, interlaced=False, chunks=b""):
    header = struct.pack(">IIBBBBB", width, height, depth, color_type, 0, 0, interlaced)
    halves = chunk(b"IDAT", packed[:len(packed) // 2]) + chunk(b"IDAT", packed[len(packed) // 2:])
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunks + halves + chunk(b"IEND", b"")


def filtered(kind, row, above, step):
    """The row's bytes as their differences from what the filter of that kind predicts."""
    def prediction(a, b, c):
        return [0, a, b, (a + b) // 2, min(a, b, c, key=lambda value: abs(a + b - c - value))][kind]
    neighbours = zip(row, bytes(step) + row, above, bytes(step) + above)
    return bytes([kind, *((byte - prediction(*three)) % 256 for byte, *three in neighbours)])


def packed_pixels(rows, depth, interlaced):
    """Each pixel is a tuple of channels. The rows take the five filters in turn."""
    data = b""
    kinds = itertools.cycle(range(5))
    step = max(1, len(rows[0][0]) * depth // 8)
    for x, y, across, down in PASSES if interlaced else [(0, 0, 1, 1)]:
        above = b""
        for row in rows[y::down]:
            if bits := "".join(f"{channel:0{depth}b}" for pixel in row[x::across] for channel in pixel):
                bits += "0" * (-len(bits) % 8)
                plain = int(bits, 2).to_bytes(len(bits) // 8)
                data += filtered(next(kinds), plain, above or bytes(len(plain)), step)
                above = plain
    return zlib.compress(data)
