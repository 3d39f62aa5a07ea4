#include "lang/named_file.hpp"

#include <system_error>
#include <utility>

#include "base/built_in.hpp"
#include "base/files.hpp"
#include "base/text.hpp"

namespace gridloom {

bool isReadable(const std::filesystem::path& path) {
  std::error_code unreadable;
  return std::filesystem::exists(path, unreadable) && !std::filesystem::is_directory(path, unreadable);
}

ResourceFile fileOrBuiltIn(const std::filesystem::path& pathOrName, std::string_view folder, std::string_view noun) {
  const std::string name = pathOrName.string();
  if (isReadable(pathOrName)) return {name, readFile(pathOrName)};
  if (auto file = findBuiltIn(std::string(folder) + name + ".xml")) return std::move(*file);
  std::vector<std::string> names;
  for (const BuiltInFile& file : builtInFiles()) {
    if (file.path.starts_with(folder) && file.path.ends_with(".xml"))
      names.push_back(std::filesystem::path(file.path).stem().string());
  }
  throw Error("there is no such file, and no built-in " + std::string(noun) +
                  " of that name; built in: " + listed(names, "and"),
              name);
}

}  // namespace gridloom
