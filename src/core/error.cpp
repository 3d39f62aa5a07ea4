#include "gridloom/error.hpp"
#include "core/text.hpp"

#include <array>
#include <utility>

namespace gridloom {
namespace {

std::string joined(const std::vector<Diagnostic>& diagnostics) {
  std::string text;
  for (const Diagnostic& diagnostic : diagnostics) text += (text.empty() ? "" : "\n") + toString(diagnostic);
  return text;
}

}  // namespace

std::string toString(const Diagnostic& diagnostic) {
  std::string text = diagnostic.file;
  if (diagnostic.line > 0) text += ":" + std::to_string(diagnostic.line) + ":" + std::to_string(diagnostic.column);
  if (!text.empty()) text += ": ";
  constexpr std::array labels = {"error: ", "warning: ", "note: "};
  text += labels[static_cast<std::size_t>(diagnostic.severity)];
  text += diagnostic.message;
  if (!diagnostic.excerpt.empty()) text += "\n" + diagnostic.excerpt;
  for (const Diagnostic& note : diagnostic.notes) text += "\n" + toString(note);
  return text;
}

Error::Error(std::vector<Diagnostic> diagnostics)
    : std::runtime_error(joined(diagnostics)), diagnostics_(std::move(diagnostics)) {}

Error::Error(const std::string& message, std::string file)
    : Error(std::vector{Diagnostic{.message = shortened(message), .file = std::move(file)}}) {}

}  // namespace gridloom
