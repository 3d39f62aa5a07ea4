#include "language/loading/reporter.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace gridloom {
namespace {

auto placeOf(const Diagnostic& diagnostic) { return std::tie(diagnostic.file, diagnostic.line, diagnostic.column); }

}  // namespace

void Reporter::warn(const Location& location, std::string_view message) {
  if (warningCount_++ < mostOfAKind) add(location.diagnostic(Severity::warning, message));
}

void Reporter::record(const Error& error) {
  ++errorCount_;
  for (const Diagnostic& diagnostic : error.diagnostics()) add(diagnostic);
}

void Reporter::add(Diagnostic diagnostic) {
  const bool repeated = std::ranges::any_of(diagnostics_, [&](const Diagnostic& earlier) {
    return placeOf(earlier) == placeOf(diagnostic) && earlier.message == diagnostic.message;
  });
  if (!repeated) diagnostics_.push_back(std::move(diagnostic));
}

std::vector<Diagnostic> Reporter::finish() {
  std::ranges::stable_sort(diagnostics_, {}, placeOf);
  if (failed()) throw Error(std::move(diagnostics_));
  return std::move(diagnostics_);
}

}  // namespace gridloom
