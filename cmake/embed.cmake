# Writes OUTPUT, the C++ definition of FUNCTION(), from the FILES (separated by "|") under ROOT.
string(REPLACE "|" ";" FILES "${FILES}")
list(SORT FILES)
set(entries "")
foreach(path IN LISTS FILES)
  file(READ "${ROOT}/${path}" hex HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${hex}")
  string(APPEND entries "      {\"${path}\"sv, \"${bytes}\"sv},\n")
endforeach()
file(WRITE "${OUTPUT}" "#include \"core/built_in.hpp\"

namespace gridloom {
std::span<const BuiltInFile> ${FUNCTION}() {
  using namespace std::string_view_literals;
  static constexpr BuiltInFile files[] = {
${entries}  };
  return files;
}
}
")
