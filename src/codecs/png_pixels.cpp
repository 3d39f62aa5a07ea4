// From the packed data of a PNG file to its pixels: unpack it, undo each row's filter, and join samples into colours.
#include <cstdlib>
#include <memory>

#include "codecs/packing.hpp"
#include "codecs/png_file.hpp"

namespace gridloom {
namespace {

/// The pixels that are stored together: every `across`th of every `down`th row, from `left` and `top`.
struct PngPass {
  int left, top, across, down;
};

std::vector<PngPass> passesOf(const PngHeader& png) {
  if (!png.interlaced) return {{0, 0, 1, 1}};
  return {{0, 0, 8, 8}, {4, 0, 8, 8}, {0, 4, 4, 8}, {2, 0, 4, 4}, {0, 2, 2, 4}, {1, 0, 2, 2}, {0, 1, 1, 2}};
}

int paethGuess(int left, int above, int corner) {
  const auto miss = [&](int guess) { return std::abs(left + above - corner - guess); };
  const int nearer = miss(above) < miss(left) ? above : left;
  return miss(corner) < miss(nearer) ? corner : nearer;
}

/// A filter stores how each byte differs from a guess made of its neighbours, which lie `step` bytes to the left.
void unfilter(int filter, std::span<std::uint8_t> row, const std::uint8_t* above, std::size_t step) {
  const auto add = [&](auto guess) {
    for (std::size_t at = 0; at < step; ++at) row[at] += guess(0, above[at], 0);
    for (std::size_t at = step; at < row.size(); ++at) row[at] += guess(row[at - step], above[at], above[at - step]);
  };
  if (filter == 1) add([](int left, int, int) { return left; });
  if (filter == 2) add([](int, int up, int) { return up; });
  if (filter == 3) add([](int left, int up, int) { return (left + up) / 2; });
  if (filter == 4) add([](int left, int up, int corner) { return paethGuess(left, up, corner); });
  if (filter > 4) throw damagedPng();
}

unsigned sampleAt(const std::uint8_t* row, std::size_t index, int bits) {
  if (bits == 8) return row[index];
  if (bits == 16) return row[2 * index] << 8 | row[2 * index + 1];
  return row[index * bits / 8] >> (8 - bits - index * bits % 8) & ((1 << bits) - 1);
}

/// A pixel of an unfiltered row, as an index or as 0xRRGGBBAA.
std::uint32_t pixelAt(const std::uint8_t* row, std::size_t x, const PngFile& png, std::size_t samples) {
  const int bits = png.bitsPerSample;
  if (png.colors == PngColors::indexed) return sampleAt(row, x, bits);
  // Without an alpha sample, a file may name one colour as transparent, in 16 bits a sample.
  const bool hasAlpha = samples % 2 == 0;
  const auto* clearColor = reinterpret_cast<const std::uint8_t*>(png.transparency.data());
  bool clear = !hasAlpha && png.transparency.size() == 2 * samples;
  std::uint32_t bytes = 0;
  for (std::size_t channel = 0; channel < samples; ++channel) {
    const unsigned sample = sampleAt(row, x * samples + channel, bits);
    clear = clear && sample == (bits == 16 ? sampleAt(clearColor, channel, 16) : clearColor[2 * channel + 1]);
    bytes = bytes << 8 | (bits == 16 ? sample >> 8 : sample);
  }
  if (png.colors == PngColors::grey && bits < 8) bytes *= 255 / ((1 << bits) - 1);
  if (!hasAlpha) bytes = bytes << 8 | (clear ? 0 : 0xFF);
  return samples > 2 ? bytes : (bytes >> 8) * 0x01010100 | (bytes & 0xFF);
}

/// Takes the pass's rows from the start of `rest`, and puts their pixels into the grid.
void takePass(std::span<std::uint8_t>& rest, PngPass pass, const PngFile& png, ColorGrid& grid) {
  if (pass.left >= png.size.width) return;
  const std::size_t pixels = (png.size.width - pass.left - 1) / pass.across + 1;
  const std::size_t samples = png.samplesPerPixel();
  const std::vector<std::uint8_t> zeros(png.bytesOfRow(pixels));
  const std::uint8_t* above = zeros.data();
  for (int y = pass.top; y < png.size.height; y += pass.down) {
    if (rest.size() <= zeros.size()) throw damagedPng();
    const std::span row = rest.subspan(1, zeros.size());
    unfilter(rest.front(), row, above, png.bitsPerSample < 8 ? 1 : png.bytesOfRow(1));
    std::uint32_t* colors = &grid.colors[pass.left + static_cast<std::size_t>(png.size.width) * y];
    for (std::size_t x = 0; x < pixels; ++x) colors[x * pass.across] = pixelAt(row.data(), x, png, samples);
    above = row.data();
    rest = rest.subspan(1 + row.size());
  }
}

}  // namespace

std::vector<std::uint32_t> paletteOf(const PngFile& png) {
  if (png.colors != PngColors::indexed) return {};
  if (png.palette.empty()) throw damagedPng();
  const auto byteOr = [](const std::string& bytes, std::size_t at, std::uint32_t missing) {
    return at < bytes.size() ? static_cast<std::uint8_t>(bytes[at]) : missing;
  };
  std::vector<std::uint32_t> colors(256);
  for (std::size_t index = 0; index < colors.size(); ++index) {
    for (int channel = 0; channel < 3; ++channel) {
      colors[index] = (colors[index] | byteOr(png.palette, 3 * index + channel, 0)) << 8;
    }
    colors[index] |= byteOr(png.transparency, index, 0xFF);
  }
  return colors;
}

ColorGrid storedPixelsOf(PngFile png) {
  const std::size_t least = png.bytesOfRow(png.size.width) * png.size.height;
  if (least > mostUnpackedBytes(png.packedPixels)) throw damagedPng();
  // Interlacing nearly doubles the rows, each with a filter and a last part of a byte. Some writers add padding.
  constexpr std::size_t padding = 1 << 16;
  const std::size_t most = least + std::size_t{4} * png.size.height + padding;
  const auto room = std::make_unique_for_overwrite<std::uint8_t[]>(most);
  std::span rows(room.get(), most);
  const auto length = unpack(std::exchange(png.packedPixels, {}), Packing::zlib, std::as_writable_bytes(rows));
  if (!length || *length < least) throw damagedPng();
  rows = rows.first(*length);
  ColorGrid grid{png.size, std::vector<std::uint32_t>(png.size.volume())};
  for (const PngPass pass : passesOf(png)) takePass(rows, pass, png, grid);
  return grid;
}

ColorGrid pixelsOf(PngFile png) {
  const std::vector<std::uint32_t> palette = paletteOf(png);
  ColorGrid grid = storedPixelsOf(std::move(png));
  if (palette.empty()) return grid;
  for (std::uint32_t& pixel : grid.colors) pixel = palette[pixel];
  return grid;
}

}  // namespace gridloom
