#include "studio/server/serve.hpp"

#include <algorithm>
#include <iostream>
#include <system_error>

#include "gridloom/text.hpp"
#include "studio/server/browser.hpp"
#include "studio/server/local_server.hpp"
#include "studio/server/page_files.hpp"

namespace gridloom::studio {
namespace {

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
