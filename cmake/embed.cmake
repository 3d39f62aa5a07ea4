# Writes OUTPUT, the C++ definition of FUNCTION(), from the FILES (separated by "|") under ROOT.
# HEADER declares it, and the TYPE that holds a path and its bytes.
if(NOT HEADER)
  set(HEADER core/built_in.hpp)
  set(TYPE BuiltInFile)
endif()
string(REPLACE "|" ";" FILES "${FILES}")
list(SORT FILES)
set(entries "")
foreach(path IN LISTS FILES)
  file(READ "${ROOT}/${path}" hex HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${hex}")
  string(APPEND entries "      {\"${path}\"sv, \"${bytes}\"sv},\n")
endforeach()
file(WRITE "${OUTPUT}" "#include \"${HEADER}\"

namespace gridloom {
std::span<const ${TYPE}> ${FUNCTION}() {
  using namespace std::string_view_literals;
  static constexpr ${TYPE} files[] = {
${entries}  };
  return files;
}
}
")
