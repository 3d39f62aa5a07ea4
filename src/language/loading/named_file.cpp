#include "language/loading/named_file.hpp"

#include <system_error>
#include <utility>

#include "core/files.hpp"
#include "core/text.hpp"

namespace gridloom {

ResourceFile fileOrBuiltIn(const Files& files, const std::filesystem::path& pathOrName, std::string_view folder,
                           std::string_view noun) {
  const std::string name = pathOrName.string();
  std::optional<ResourceFile> builtIn = findBuiltIn(std::string(folder) + name + ".xml");
  // A folder may well be named after a built-in file.
  if (auto bytes = builtIn ? readIfOrdinary(files, pathOrName) : readIfPresent(files, pathOrName))
    return {name, std::move(*bytes)};
  if (builtIn) return std::move(*builtIn);

  std::string advice = adviceOnSpelling(findAsOnWindows(files, pathOrName));
  if (readIfOrdinary(files, name + ".xml")) advice = "; did you mean " + quote(name + ".xml") + "?";
  if (advice.empty()) advice = guessOrList(name, builtInNames(folder), "built in:");
  throw Error("there is no such file or built-in " + std::string(noun) + advice, name);
}

}  // namespace gridloom
