#include "codecs/unpack.hpp"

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

}  // namespace gridloom
