#include "studio/server/page_files.hpp"

#include <algorithm>
#include <array>
#include <optional>

#include "gridloom/error.hpp"

namespace gridloom::studio {
namespace {

std::optional<std::string_view> embeddedFile(std::string_view name) {
  const auto files = pageFiles();
  const auto found = std::ranges::find(files, name, &PageFile::name);
  return found != files.end() ? std::optional(found->bytes) : std::nullopt;
}

}  // namespace

void checkPageIsBuilt() {
  if (const auto reason = embeddedFile("missing")) {
    throw Error("this gridloom was built without the studio's page: " +
                std::string(reason->substr(0, reason->find('\n'))));
  }
}

Reply pageReply(std::string_view name) {
  constexpr auto types = std::to_array<std::pair<std::string_view, std::string_view>>({
      {".html", "text/html; charset=utf-8"},
      {".js", "text/javascript; charset=utf-8"},
      {".css", "text/css; charset=utf-8"},
      {".txt", "text/plain; charset=utf-8"},
      {".svg", "image/svg+xml"},
      {".woff2", "font/woff2"},
  });
  if (name.empty()) name = "index.html";
  const std::optional<std::string_view> bytes = embeddedFile(name);
  for (const auto& [extension, type] : types) {
    if (bytes && name.ends_with(extension)) return {std::string(*bytes), type};
  }
  return {"", "text/plain", Refusal::notFound};
}

}  // namespace gridloom::studio
