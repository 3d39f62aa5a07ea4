#pragma once

#include <cstdint>
#include <string>

namespace gridloom {

/// The low 32 bits as four bytes, the lowest first.
inline std::string littleEndian(std::uint64_t number) {
  return {static_cast<char>(number), static_cast<char>(number >> 8), static_cast<char>(number >> 16),
          static_cast<char>(number >> 24)};
}

}  // namespace gridloom
