#include "codecs/png_file.hpp"

#include <libdeflate.h>

#include <array>
#include <optional>

#include "codecs/reader_checks.hpp"
#include "codecs/unpack.hpp"

namespace gridloom {
namespace {

constexpr int indexedColorType = 3;

std::uint32_t fromBigEndian(std::string_view bytes) {
  std::uint32_t number = 0;
  for (const char byte : bytes) number = number << 8 | static_cast<std::uint8_t>(byte);
  return number;
}

struct PngChunk {
  std::string_view type;
  std::string_view content;
};

PngChunk takePngChunk(std::string_view& rest) {
  constexpr std::size_t framing = 12;
  const std::size_t length = fromBigEndian(rest.substr(0, 4));
  if (rest.size() < framing || length > rest.size() - framing) throw Error("the PNG file is cut short");
  const PngChunk chunk{rest.substr(4, 4), rest.substr(8, length)};
  rest.remove_prefix(framing + length);
  return chunk;
}

std::size_t colorTypeIn(std::string_view header) { return fromBigEndian(header.substr(9, 1)); }

PngFile pngWithHeader(PngChunk first) {
  constexpr std::array channelsByColorType{1, 0, 3, 1, 2, 0, 4};
  constexpr std::size_t headerBytes = 13;
  constexpr std::uint32_t mostBitsPerChannel = 16;
  const std::string_view header = first.content;
  if (first.type != "IHDR" || header.size() != headerBytes) throw damagedPng();
  const std::uint32_t bits = fromBigEndian(header.substr(8, 1));
  if (bits > mostBitsPerChannel || colorTypeIn(header) >= channelsByColorType.size()) throw damagedPng();
  return {checkedSize(fromBigEndian(header.substr(0, 4)), fromBigEndian(header.substr(4, 4)), 1, limits::pixels),
          static_cast<int>(bits) * channelsByColorType[colorTypeIn(header)], std::string(header)};
}

/// Editors that keep a comment may pack it, or mark it as international text.
std::optional<std::string> commentIn(PngChunk chunk) {
  constexpr std::string_view keyword{"Comment\0", 8};
  const auto [type, content] = chunk;
  if (!content.starts_with(keyword) || content == keyword) return std::nullopt;
  if (type == "tEXt" || type == "iTXt") return std::string(content.substr(content.rfind('\0') + 1));
  if (type != "zTXt") return std::nullopt;
  std::string text(1 << 16, '\0');  // Far more than a provenance takes.
  const std::string_view packed = content.substr(keyword.size() + 1);
  text.resize(unpack(packed, Packing::zlib, std::as_writable_bytes(std::span(text))).value_or(0));
  return text;
}

}  // namespace

std::string bigEndian(std::size_t number) {
  std::string bytes;
  for (int shift = 24; shift >= 0; shift -= 8) bytes += static_cast<char>(number >> shift);
  return bytes;
}

std::string pngChunk(std::string_view type, std::string_view content) {
  std::string bytes = bigEndian(content.size());
  const std::size_t summedFrom = bytes.size();
  bytes.append(type).append(content);
  bytes += bigEndian(libdeflate_crc32(0, &bytes[summedFrom], bytes.size() - summedFrom));
  return bytes;
}

PngFile parsePng(std::string_view bytes) {
  if (!bytes.starts_with(pngSignature)) throw Error("it is not a PNG file");
  bytes.remove_prefix(pngSignature.size());
  PngFile png = pngWithHeader(takePngChunk(bytes));
  const bool indexed = colorTypeIn(png.header) == indexedColorType;
  std::optional<std::string> comment;
  for (PngChunk chunk = takePngChunk(bytes); chunk.type != "IEND"; chunk = takePngChunk(bytes)) {
    if (chunk.type == "PLTE" && indexed) png.palette = chunk.content;
    if (chunk.type == "tRNS") png.transparency = chunk.content;
    if (chunk.type == "IDAT") png.packedPixels += chunk.content;
    if (!comment) comment = commentIn(chunk);
  }
  png.comment = comment.value_or("");
  return png;
}

}  // namespace gridloom
