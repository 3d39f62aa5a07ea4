#pragma once

#include <string>
#include <vector>

#include "cli/signals.hpp"
#include "gridloom/files.hpp"

namespace gridloom::cli {

/// The disk, on which no signal leaves a draft behind.
class ShieldedDisk : public Files {
 public:
  /// Adds each file to `written` once it is whole, but not those that go beside it.
  explicit ShieldedDisk(std::vector<std::string>* written = nullptr) : written_(written) {}

  [[nodiscard]] std::optional<std::string> read(const std::filesystem::path& path) const override {
    return diskFiles()->read(path);
  }

  [[nodiscard]] std::filesystem::path resolve(const std::filesystem::path& path) const override {
    return diskFiles()->resolve(path);
  }

  void writeAll(std::span<const FileToWrite> files) override {
    const SignalShield shield;
    diskFiles()->writeAll(files);
    if (written_ != nullptr) written_->push_back(files.front().path.string());
  }

  void checkWritable(const std::filesystem::path& path) override {
    const SignalShield shield;
    diskFiles()->checkWritable(path);
  }

 private:
  std::vector<std::string>* written_;
};

}  // namespace gridloom::cli
