// Compression, as PNG and Tiled use it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace gridloom {

enum class Packing { zlib, gzip, zstd };

/// Deflate packs no better than 1032 to 1, and Zstandard 32768 to 1. So a file that claims more can be refused before
/// any room is made.
inline std::uint64_t mostUnpackedBytes(std::string_view packed, Packing packing = Packing::zlib) {
  return std::uint64_t{packing == Packing::zstd ? 32768U : 1032U} * packed.size();
}

/// How many bytes of the room the data fills, or nothing if it is damaged or does not fit.
std::optional<std::size_t> unpack(std::string_view packed, Packing packing, std::span<std::byte> room);

/// Zstandard's compressor is too large to take along, so its frames hold the bytes as they are.
std::string pack(std::string_view bytes, Packing packing = Packing::zlib);

std::uint32_t crc32Of(std::string_view bytes);

}  // namespace gridloom
