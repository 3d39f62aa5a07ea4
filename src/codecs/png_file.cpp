// The chunks of a PNG file.
#include "codecs/png_file.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <optional>

#include "codecs/packing.hpp"
#include "codecs/reader_checks.hpp"

namespace gridloom {
namespace {

constexpr std::string_view pngSignature = "\x89PNG\r\n\x1A\n";
/// For each number of a PngColors, and 0 for the numbers between them.
constexpr std::array samplesByColors{1, 0, 3, 1, 2, 0, 4};

std::uint32_t fromBigEndian(std::string_view bytes) {
  std::uint32_t number = 0;
  for (const char byte : bytes) number = number << 8 | static_cast<std::uint8_t>(byte);
  return number;
}

/// The low 32 bits as four bytes, the highest first.
std::string bigEndian(std::size_t number) {
  std::string bytes;
  for (int shift = 24; shift >= 0; shift -= 8) bytes += static_cast<char>(number >> shift);
  return bytes;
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

PngHeader headerIn(PngChunk first) {
  constexpr std::size_t headerBytes = 13;
  if (first.type != "IHDR" || first.content.size() != headerBytes) throw damagedPng();
  const auto field = [&](int at, int length) { return fromBigEndian(first.content.substr(at, length)); };
  const std::uint32_t bits = field(8, 1);
  const std::uint32_t colors = field(9, 1);
  const std::uint32_t methods = field(10, 3);  // Of packing, filtering and interlacing. Only the last has a second.
  if (colors >= samplesByColors.size() || samplesByColors[colors] == 0 || methods > 1) throw damagedPng();
  if (!std::has_single_bit(bits) || bits > (PngColors(colors) == PngColors::indexed ? 8 : 16)) throw damagedPng();
  return {checkedSize(field(0, 4), field(4, 4), 1, limits::pixels), PngColors(colors), static_cast<int>(bits),
          methods == 1};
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

std::string headerChunk(const PngHeader& header) {
  const std::string form{static_cast<char>(header.bitsPerSample), static_cast<char>(header.colors), 0, 0,
                         static_cast<char>(header.interlaced)};
  return pngChunk("IHDR", bigEndian(header.size.width) + bigEndian(header.size.height) + form);
}

/// Each row after the number of the filter "up". An enlarged grid repeats its rows, which that turns into zeros.
std::string filteredRows(std::span<const std::byte> samples, std::size_t rowBytes) {
  constexpr char up = 2;
  std::string rows(samples.size() + samples.size() / rowBytes, up);
  const auto* first = reinterpret_cast<const char*>(samples.data());
  char* out = std::copy_n(first, rowBytes, &rows[1]);
  for (const char* row = first + rowBytes; row != first + samples.size(); row += rowBytes) {
    out = std::transform(row, row + rowBytes, row - rowBytes, out + 1, std::minus<char>());
  }
  return rows;
}

}  // namespace

int PngHeader::samplesPerPixel() const { return samplesByColors[static_cast<int>(colors)]; }

PngFile parsePng(std::string_view bytes) {
  if (!bytes.starts_with(pngSignature)) throw Error("it is not a PNG file");
  bytes.remove_prefix(pngSignature.size());
  PngFile png{headerIn(takePngChunk(bytes))};
  std::optional<std::string> comment;
  for (PngChunk chunk = takePngChunk(bytes); chunk.type != "IEND"; chunk = takePngChunk(bytes)) {
    if (chunk.type == "PLTE") png.palette = chunk.content;
    if (chunk.type == "tRNS") png.transparency = chunk.content;
    if (chunk.type == "IDAT") png.packedPixels += chunk.content;
    if (!comment) comment = commentIn(chunk);
  }
  png.comment = comment.value_or("");
  return png;
}

std::string pngChunk(std::string_view type, std::string_view content) {
  std::string bytes = bigEndian(content.size()).append(type).append(content);
  bytes += bigEndian(crc32Of(std::string_view(bytes).substr(4)));
  return bytes;
}

std::string pngFileOf(const PngHeader& header, std::span<const std::byte> samples, std::span<const Color> palette,
                      const PngTexts& texts) {
  std::string file = std::string(pngSignature) + headerChunk(header);
  if (!palette.empty()) file += pngChunk("PLTE", {reinterpret_cast<const char*>(palette.data()), palette.size_bytes()});
  for (const auto& [keyword, text] : texts) file += pngChunk("tEXt", std::string(keyword) + '\0' + text);
  const std::string packed = pack(filteredRows(samples, header.bytesOfRow(header.size.width)));
  return std::move(file) + pngChunk("IDAT", packed) + pngChunk("IEND", "");
}

std::string encodePng(const ColorGrid& picture) {
  std::string samples;
  for (const std::uint32_t color : picture.colors) samples += bigEndian(color);
  return pngFileOf({picture.size}, std::as_bytes(std::span(samples)));
}

}  // namespace gridloom
