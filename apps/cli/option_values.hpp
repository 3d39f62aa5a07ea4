#pragma once

#include <cstdint>
#include <string_view>

#include "cli/commands.hpp"
#include "gridloom/export.hpp"

// Readers for the values of options. Each throws a UsageError that says what it expected.
namespace gridloom::cli {

std::int64_t readInteger(std::string_view text, std::int64_t least, std::int64_t most);
double readSeconds(std::string_view text);
double readFrameRate(std::string_view text);
double readShare(std::string_view text);
std::string_view readPath(std::string_view text);
/// "N" sets the side, which leaves it to the model whether that means a square or a cube. The other forms set the size.
void readSize(std::string_view text, LoadOptions& options);
/// "X,Y,WxH".
Region readRegion(std::string_view text);
/// "NAME=VALUE".
void readSetting(std::string_view text, LoadOptions& options);
void readArt(std::string_view text, SaveOptions& options);
std::int32_t readSeed(std::string_view text);
/// "A..B", both ends included.
Seeds readSeedRange(std::string_view text);
MeasureInfo readMeasure(std::string_view text);

}  // namespace gridloom::cli
