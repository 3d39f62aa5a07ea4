#pragma once

#include <functional>
#include <string>
#include <utility>

namespace gridloom {

class Potentials;

/// Where nodes put what is only for an onlooker. They cannot read it back, so it cannot change a level.
class Display {
 public:
  void log(const std::string& message) const {
    if (onLog_) onLog_(message);
  }
  void show(const Potentials* potentials) { potentials_ = potentials; }
  void hide(const Potentials* potentials) {
    if (potentials_ == potentials) potentials_ = nullptr;
  }
  /// For work in progress that is drawn only when somebody looks at the grid. It may be empty.
  void setPreview(std::function<void()> draw) { drawPreview_ = std::move(draw); }

 private:
  friend class Execution;

  std::function<void(const std::string&)> onLog_;
  const Potentials* potentials_ = nullptr;
  std::function<void()> drawPreview_;
};

}  // namespace gridloom
