#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace gridloom {

enum class Severity { error, warning, note };

/// One finding about a file. Text is UTF-8.
struct Diagnostic {
  Severity severity = Severity::error;
  std::string message;
  std::string file;               ///< Empty when no file is at fault.
  int line = 0;                   ///< From 1, or 0 when the finding is about the whole file.
  int column = 0;                 ///< From 1, in characters.
  std::string excerpt;            ///< The line, shortened if it is long, and a caret under the column. May be empty.
  std::vector<Diagnostic> notes;  ///< The calls that led to the place, from the innermost.
};

/// The diagnostic as a compiler would print it, without a final newline.
std::string toString(const Diagnostic& diagnostic);

/// Thrown for a bad model, file or option. what() holds all the diagnostics, ready to print.
class Error : public std::runtime_error {
 public:
  explicit Error(std::vector<Diagnostic> diagnostics);
  explicit Error(const std::string& message, std::string file = {});

  /// At least one error, with any warnings, in the order of the file.
  [[nodiscard]] const std::vector<Diagnostic>& diagnostics() const { return diagnostics_; }

 private:
  std::vector<Diagnostic> diagnostics_;
};

}  // namespace gridloom
