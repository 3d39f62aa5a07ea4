"""Writes PNG files of any kind, also ones that no editor would."""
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


def packed_pixels(rows, depth, interlaced):
    """Each pixel is a tuple of channels."""
    data = b""
    for x, y, across, down in PASSES if interlaced else [(0, 0, 1, 1)]:
        for row in rows[y::down]:
            if bits := "".join(f"{channel:0{depth}b}" for pixel in row[x::across] for channel in pixel):
                bits += "0" * (-len(bits) % 8)
                data += b"\0" + int(bits, 2).to_bytes(len(bits) // 8)
    return zlib.compress(data)
