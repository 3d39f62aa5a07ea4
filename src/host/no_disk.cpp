// In the place of disk.cpp where there is no file system, as in a browser: a disk that is empty, and takes no file.
#include "gridloom/files.hpp"

namespace gridloom {

const std::shared_ptr<Files>& diskFiles() {
  struct NoDisk : Files {
    [[nodiscard]] std::optional<std::string> read(const std::filesystem::path& /*path*/) const override { return {}; }
  };
  static const std::shared_ptr<Files> none = std::make_shared<NoDisk>();
  return none;
}

}  // namespace gridloom
