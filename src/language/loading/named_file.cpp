#include "language/loading/named_file.hpp"

#include <system_error>
#include <utility>

#include "core/text.hpp"
#include "host/files.hpp"

namespace gridloom {

bool isReadable(const std::filesystem::path& path) {
  std::error_code unreadable;
  return std::filesystem::exists(path, unreadable) && !std::filesystem::is_directory(path, unreadable);
}

ResourceFile fileOrBuiltIn(const std::filesystem::path& pathOrName, std::string_view folder, std::string_view noun) {
  const std::string name = pathOrName.string();
  if (isReadable(pathOrName)) return {name, readFile(pathOrName)};
  if (auto file = findBuiltIn(std::string(folder) + name + ".xml")) return std::move(*file);
  std::error_code unreadable;
  // Reading says what is wrong with a folder, or with a file that is out of reach.
  if (status(pathOrName, unreadable).type() != std::filesystem::file_type::not_found) readFile(pathOrName);

  std::string advice = adviceOnSpelling(findAsOnWindows(pathOrName));
  if (isReadable(name + ".xml")) advice = "; did you mean " + quote(name + ".xml") + "?";
  if (advice.empty()) advice = guessOrList(name, builtInNames(folder), "built in:");
  throw Error("there is no such file or built-in " + std::string(noun) + advice, name);
}

}  // namespace gridloom
