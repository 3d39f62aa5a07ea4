// What every function of the C interface needs, so that no exception and no null pointer gets past it.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

#include "gridloom/error.hpp"
#include "gridloom/gridloom.h"

namespace gridloom::c {

/// A diagnostic as C sees it, with the text that its fields point to.
class DiagnosticFields {
 public:
  explicit DiagnosticFields(Diagnostic diagnostic);
  DiagnosticFields(const DiagnosticFields&) = delete;

  gridloom_diagnostic fields{};

 private:
  Diagnostic source_;
  std::string text_;
};

/// Puts the exception that is being handled into the place, if there is one and it is empty.
void storeError(gridloom_error** place) noexcept;

template <class Work, class Result = std::invoke_result_t<Work>>
Result guarded(gridloom_error** error, const Work& work, Result onError = {}) noexcept {
  try {
    return work();
  } catch (...) {
    storeError(error);
    return onError;
  }
}

template <class Pointee>
Pointee* required(Pointee* pointer, const char* name) {
  if (pointer == nullptr) throw Error(std::string(name) + " is NULL");
  return pointer;
}

/// Null past the last.
template <class Items>
auto itemAt(const Items& items, std::size_t index) {
  return index < items.size() ? &items[index] : nullptr;
}

inline std::filesystem::path pathOf(const char* utf8) {
  const std::string_view text = required(utf8, "the path");
  return std::u8string(text.begin(), text.end());
}

inline std::string utf8Of(const std::filesystem::path& path) {
  const std::u8string text = path.generic_u8string();
  return {text.begin(), text.end()};
}

inline std::string_view xmlOf(const void* bytes, std::size_t length) {
  return {static_cast<const char*>(required(bytes, "the XML")), length};
}

/// A copy with a final zero, for gridloom_bytes_free().
char* handOver(std::string_view bytes, std::size_t* length = nullptr);

}  // namespace gridloom::c
