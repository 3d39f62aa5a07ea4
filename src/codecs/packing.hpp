// Deflate, as PNG and Tiled use it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace gridloom {

enum class Packing { zlib, gzip };

/// Deflate packs no better than 1032 to 1, so a file that claims more can be refused before any room is made.
inline std::uint64_t mostUnpackedBytes(std::string_view packed) { return std::uint64_t{1032} * packed.size(); }

/// How many bytes of the room the data fills, or nothing if it is damaged or does not fit.
std::optional<std::size_t> unpack(std::string_view packed, Packing packing, std::span<std::byte> room);

std::string packAsZlib(std::string_view bytes);

std::uint32_t crc32Of(std::string_view bytes);

}  // namespace gridloom
