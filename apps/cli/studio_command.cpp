#include "cli/commands.hpp"
#include "cli/console.hpp"

#ifdef GRIDLOOM_STUDIO_FOLDER
#include <unistd.h>

#include <cerrno>
#include <system_error>
#endif

namespace gridloom::cli {

ExitCode execute(const StudioCommand& command) {
  [[maybe_unused]] const bool openBrowser = !command.noBrowser && terminalColumns(Stream::data) > 0;
#if defined(GRIDLOOM_NO_STUDIO)
  throw Error("this gridloom was built without the studio: " GRIDLOOM_NO_STUDIO);
#elif defined(GRIDLOOM_STUDIO_FOLDER)
  // The server is a program of its own; apps/studio/CMakeLists.txt says why.
  const std::filesystem::path own = std::filesystem::read_symlink("/proc/self/exe").parent_path();
  const std::filesystem::path installed = (own / GRIDLOOM_STUDIO_FOLDER).lexically_normal();
  const auto& [model, resources, port] = command.options;
  for (const std::filesystem::path& program : {own / "gridloom-studio", installed / "gridloom-studio"}) {
    execl(program.c_str(), program.c_str(), model.c_str(), resources.c_str(), std::to_string(port).c_str(),
          openBrowser ? "browser" : "no-browser", nullptr);
    if (errno != ENOENT) throw Error("cannot start it: " + std::generic_category().message(errno), program.string());
  }
  throw Error("the studio needs the program gridloom-studio, which is neither in " + own.string() + " nor in " +
              installed.string() + "; it is built with gridloom, so copy or install the two together");
#else
  studio::serve(command.options, openBrowser);
#endif
}

}  // namespace gridloom::cli
