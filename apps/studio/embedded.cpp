#include "studio/embedded.hpp"

#include <dlfcn.h>
#include <sys/mman.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <system_error>

#include "core/built_in.hpp"
#include "core/text.hpp"
#include "gridloom/error.hpp"

namespace gridloom {

/// cmake/studio_files.cmake writes the definition.
std::span<const BuiltInFile> studioFiles();

namespace studio {
namespace {

std::optional<std::string_view> embeddedFile(std::string_view name) {
  const auto files = studioFiles();
  const auto found = std::ranges::find(files, name, &BuiltInFile::path);
  return found != files.end() ? std::optional(found->bytes) : std::nullopt;
}

}  // namespace

void checkPageIsBuilt() {
  if (const auto reason = embeddedFile("missing")) {
    throw Error("this gridloom was built without the studio's page: " + std::string(trim(*reason)));
  }
}

std::optional<Reply> pageFile(std::string_view name) {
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
    if (bytes && name.ends_with(extension)) return Reply{std::string(*bytes), type};
  }
  return std::nullopt;
}

#ifdef GRIDLOOM_SERVER_MODULE
// Debian has cpp-httplib only as a shared library, which brings OpenSSL and Brotli with it. Loading them takes longer
// than a small run does, so the server is a module that the command carries, and loads from memory when it is wanted.
int serveLocally(const Site& site) {
  const auto failure = [](const std::string& reason) { return Error("cannot load the studio's server: " + reason); };
  const std::string_view bytes = embeddedFile(GRIDLOOM_SERVER_MODULE).value_or("");
  const int file = memfd_create(GRIDLOOM_SERVER_MODULE, MFD_CLOEXEC);
  if (file < 0 || write(file, bytes.data(), bytes.size()) != std::ssize(bytes)) {
    throw failure(std::generic_category().message(errno));
  }
  void* const library = dlopen(("/proc/self/fd/" + std::to_string(file)).c_str(), RTLD_NOW);
  void* const serve = library != nullptr ? dlsym(library, "gridloomServeLocally") : nullptr;
  if (serve == nullptr) throw failure(dlerror() + std::string("; it needs the cpp-httplib library"));
  return reinterpret_cast<decltype(&gridloomServeLocally)>(serve)(site);
}
#else
int serveLocally(const Site& site) { return gridloomServeLocally(site); }
#endif

}  // namespace studio
}  // namespace gridloom
