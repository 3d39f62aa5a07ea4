#include "studio/studio.hpp"

#include <random>
#include <system_error>

#include "core/text.hpp"
#include "studio/embedded.hpp"
#include "studio/routes.hpp"

namespace gridloom::studio {
namespace {

/// 128 bits from the system.
std::string freshToken() {
  std::random_device device;
  std::string token(32, '0');
  for (char& digit : token) digit = "0123456789abcdef"[device() % 16];
  return token;
}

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

void serve(const Options& options, const std::function<void(const std::string&)>& onReady) {
  checkPageIsBuilt();
  const std::filesystem::path model = checkedModel(options.model);
  Workspace workspace(model.parent_path(), options.resources);
  const std::string name = model.filename().string();
  // A file that cannot be read is better refused here than in the page.
  static_cast<void>(workspace.read(name));
  Routes routes(workspace, name);
  const std::string token = freshToken();
  const int cause = serveLocally({
      .port = options.port,
      .token = token,
      .onListening = [&](int port) { onReady("http://127.0.0.1:" + std::to_string(port) + "/" + token + "/"); },
      .get =
          [](const std::string& path) {
            return pageFile(path).value_or(Reply{"", "text/plain", Refusal::notFound});
          },
      .post = [&](const std::string& path, const std::string& body) { return routes.answer(path, body); },
  });
  throw Error("cannot listen on " + (options.port == 0 ? "127.0.0.1" : "port " + std::to_string(options.port)) + ": " +
              std::generic_category().message(cause));
}

}  // namespace gridloom::studio
