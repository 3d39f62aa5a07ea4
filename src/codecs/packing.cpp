#include "codecs/packing.hpp"

#include <libdeflate.h>
#include <zstd.h>

#include <memory>
#include <new>

namespace gridloom {
namespace {

/// As RFC 8878 has it: a header that gives the length, and raw blocks.
std::string storedZstdFrame(std::string_view bytes) {
  constexpr std::size_t largestBlock = 128 << 10;
  std::string frame = "\x28\xB5\x2F\xFD\xA0";
  const auto append = [&](std::size_t number, int length) {
    for (int place = 0; place < length; ++place) frame += static_cast<char>(number >> 8 * place);
  };
  append(bytes.size(), 4);
  do {
    const std::string_view block = bytes.substr(0, largestBlock);
    bytes.remove_prefix(block.size());
    append(block.size() << 3 | (bytes.empty() ? 1 : 0), 3);
    frame += block;
  } while (!bytes.empty());
  return frame;
}

}  // namespace

std::optional<std::size_t> unpack(std::string_view packed, Packing packing, std::span<std::byte> room) {
  if (packing == Packing::zstd) {
    const std::size_t length = ZSTD_decompress(room.data(), room.size(), packed.data(), packed.size());
    return ZSTD_isError(length) != 0 ? std::nullopt : std::optional(length);
  }
  const std::unique_ptr<libdeflate_decompressor, void (*)(libdeflate_decompressor*)> decompressor(
      libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
  if (!decompressor) throw std::bad_alloc();
  const auto decompress = packing == Packing::zlib ? libdeflate_zlib_decompress : libdeflate_gzip_decompress;
  std::size_t length = 0;
  const auto result = decompress(decompressor.get(), packed.data(), packed.size(), room.data(), room.size(), &length);
  if (result != LIBDEFLATE_SUCCESS) return std::nullopt;
  return length;
}

std::string pack(std::string_view bytes, Packing packing) {
  if (packing == Packing::zstd) return storedZstdFrame(bytes);
  constexpr int effort = 2;  // Of 12. Speed counts for more than size.
  const std::unique_ptr<libdeflate_compressor, void (*)(libdeflate_compressor*)> compressor(
      libdeflate_alloc_compressor(effort), libdeflate_free_compressor);
  if (!compressor) throw std::bad_alloc();
  const std::size_t most = libdeflate_gzip_compress_bound(compressor.get(), bytes.size());
  const auto room = std::make_unique_for_overwrite<char[]>(most);
  const auto compress = packing == Packing::zlib ? libdeflate_zlib_compress : libdeflate_gzip_compress;
  return {room.get(), compress(compressor.get(), bytes.data(), bytes.size(), room.get(), most)};
}

std::uint32_t crc32Of(std::string_view bytes) { return libdeflate_crc32(0, bytes.data(), bytes.size()); }

}  // namespace gridloom
