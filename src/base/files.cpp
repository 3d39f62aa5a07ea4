#include "base/files.hpp"

#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <system_error>

#include "base/limits.hpp"
#include "gridloom/error.hpp"

namespace gridloom {

std::string readFile(const std::filesystem::path& path) {
  const auto failure = [&] {
    return Error("cannot read it: " + std::generic_category().message(errno), path.string());
  };
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.string().c_str(), "rb"), std::fclose);
  if (!file) throw failure();
  std::string bytes;
  std::array<char, 1 << 14> block{};
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), file.get())) {
    if (bytes.size() + count > limits::fileBytes) {
      throw Error("the file is larger than the limit of " + std::to_string(limits::fileBytes >> 20) + " MB",
                  path.string());
    }
    bytes.append(block.data(), count);
  }
  if (std::ferror(file.get()) != 0) throw failure();
  return bytes;
}

}  // namespace gridloom
