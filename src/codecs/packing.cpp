#include "codecs/packing.hpp"

#include <libdeflate.h>

#include <memory>
#include <new>

namespace gridloom {

std::optional<std::size_t> unpack(std::string_view packed, Packing packing, std::span<std::byte> room) {
  const std::unique_ptr<libdeflate_decompressor, void (*)(libdeflate_decompressor*)> decompressor(
      libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
  if (!decompressor) throw std::bad_alloc();
  const auto decompress = packing == Packing::zlib ? libdeflate_zlib_decompress : libdeflate_gzip_decompress;
  std::size_t length = 0;
  const auto result = decompress(decompressor.get(), packed.data(), packed.size(), room.data(), room.size(), &length);
  if (result != LIBDEFLATE_SUCCESS) return std::nullopt;
  return length;
}

std::string packAsZlib(std::string_view bytes) {
  constexpr int effort = 2;  // Of 12. Speed counts for more than size.
  const std::unique_ptr<libdeflate_compressor, void (*)(libdeflate_compressor*)> compressor(
      libdeflate_alloc_compressor(effort), libdeflate_free_compressor);
  if (!compressor) throw std::bad_alloc();
  const std::size_t most = libdeflate_zlib_compress_bound(compressor.get(), bytes.size());
  const auto room = std::make_unique_for_overwrite<char[]>(most);
  return {room.get(), libdeflate_zlib_compress(compressor.get(), bytes.data(), bytes.size(), room.get(), most)};
}

std::uint32_t crc32Of(std::string_view bytes) { return libdeflate_crc32(0, bytes.data(), bytes.size()); }

}  // namespace gridloom
