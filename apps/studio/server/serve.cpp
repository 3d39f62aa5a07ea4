#include "studio/server/serve.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdlib>
#include <iostream>
#include <system_error>
#include <thread>

#include "gridloom/text.hpp"
#include "studio/server/local_server.hpp"
#include "studio/server/page_files.hpp"

namespace gridloom::studio {
namespace {

/// Does nothing without a desktop, where xdg-open would put a text browser on the terminal.
void showInBrowser(std::string address) {
  if (std::getenv("DISPLAY") == nullptr && std::getenv("WAYLAND_DISPLAY") == nullptr) return;
  std::string opener = "xdg-open";
  const std::array<char*, 3> arguments{opener.data(), address.data(), nullptr};
  // In a group of its own, the browser outlives the Ctrl-C that ends the studio.
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  // It would inherit the signals that this process ignores.
  sigset_t allSignals;
  sigfillset(&allSignals);
  posix_spawnattr_setsigdefault(&attributes, &allSignals);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGDEF);
  pid_t child = 0;
  if (posix_spawnp(&child, opener.c_str(), nullptr, &attributes, arguments.data(), environ) == 0) {
    std::thread([child] { waitpid(child, nullptr, 0); }).detach();
  }
  posix_spawnattr_destroy(&attributes);
}

class DiskWorkspace : public Workspace {
 public:
  DiskWorkspace(const std::filesystem::path& folder, const std::filesystem::path& resources)
      : Workspace(diskFiles(), folder, resources) {}

 private:
  [[nodiscard]] std::uint64_t versionOf(const std::filesystem::path& file) const override {
    std::error_code unreadable;
    return last_write_time(file, unreadable).time_since_epoch().count();
  }
};

/// The file itself if the path is a link, since the studio follows none out of its folder.
std::filesystem::path checkedModel(const std::filesystem::path& model) {
  std::error_code unreadable;
  if (isFileName(model.string())) return is_symlink(model, unreadable) ? weakly_canonical(model) : model;
  const std::vector<std::string> builtIn = Model::builtIn();
  if (model.empty() || std::ranges::find(builtIn, model.string()) != builtIn.end()) return model;
  throw Error(
      "this is neither a built-in model nor a file whose name ends in .xml" + didYouMean(model.string(), builtIn),
      model.string());
}

}  // namespace

void serve(const Options& options, bool openBrowser) {
  checkPageIsBuilt();
  const std::filesystem::path model = checkedModel(options.model);
  DiskWorkspace workspace(model.parent_path(), options.resources);
  const std::string name = model.filename().string();
  // A file that cannot be read is better refused here than in the page.
  static_cast<void>(workspace.read(name));
  Routes routes(workspace, name);
  serveLocally(routes, options.port, [&](const std::string& address) {
    if (!(std::cout << address << '\n' << std::flush)) std::cerr << address << '\n';
    std::cerr << "The studio is at this address. Ctrl-C ends it.\n";
    if (openBrowser) showInBrowser(address);
  });
}

}  // namespace gridloom::studio
