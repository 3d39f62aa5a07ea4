// The studio's messages in a browser's Worker, on files in memory. page/src/site/worker.ts calls these functions.
#include <emscripten.h>

#include "studio/routes.hpp"

namespace gridloom::studio {
namespace {

/// A picture that was dropped by itself has no folder, so it serves under its name in any.
class DroppedFiles : public MemoryFiles {
 public:
  [[nodiscard]] std::optional<std::string> read(const std::filesystem::path& path) const override {
    std::optional<std::string> bytes = MemoryFiles::read(path);
    return bytes || isFileName(path.string()) ? bytes : MemoryFiles::read(path.filename());
  }
};

const auto files = std::make_shared<DroppedFiles>();
Workspace workspace(files, "", ".");
Routes routes(workspace, "");
Reply reply;

}  // namespace

extern "C" {

EMSCRIPTEN_KEEPALIVE void putFile(const char* path, const char* bytes, std::size_t length) {
  files->write(path, {bytes, length});
}

/// Returns the status. The body is there until the next call.
EMSCRIPTEN_KEEPALIVE int answer(const char* route, const char* request) {
  reply = routes.answer(route, request);
  return reply.status;
}

EMSCRIPTEN_KEEPALIVE const char* bodyStart() { return reply.body.data(); }

EMSCRIPTEN_KEEPALIVE std::size_t bodyLength() { return reply.body.size(); }
}

}  // namespace gridloom::studio
