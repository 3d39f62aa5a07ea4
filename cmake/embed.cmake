# Writes OUTPUT, the C++ definition of FUNCTION(), from the FILES (separated by "|") under ROOT.
# HEADER declares it, and the TYPE that holds a path and its bytes.
string(REPLACE "|" ";" FILES "${FILES}")
list(SORT FILES)
set(arrays "")
set(entries "")
foreach(path IN LISTS FILES)
  # Lists of characters, since MSVC allows a string only 64 KB. The last one keeps an empty file's list legal.
  file(READ "${ROOT}/${path}" hex HEX)
  string(REGEX REPLACE ".." "'\\\\x\\0'," bytes "${hex}")
  list(FIND FILES "${path}" number)
  string(APPEND arrays "constexpr char file${number}[] = {${bytes}0};\n")
  string(APPEND entries "      {\"${path}\", {file${number}, sizeof file${number} - 1}},\n")
endforeach()
file(WRITE "${OUTPUT}" "#include \"${HEADER}\"

namespace gridloom {
${arrays}
std::span<const ${TYPE}> ${FUNCTION}() {
  static constexpr ${TYPE} files[] = {
${entries}  };
  return files;
}
}
")
