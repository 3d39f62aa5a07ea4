// Paths are made from text in UTF-8. MinGW's GCC 12 gives a path back in UTF-8, but takes it in as Latin-1, through
// std::codecvt<wchar_t, char>::do_in(). src/CMakeLists.txt has the linker put this function in that one's place.
#include <windows.h>

#include <cwchar>
#include <locale>

extern "C" std::codecvt_base::result GRIDLOOM_WRAP_DO_IN(const void* /*codecvt*/, std::mbstate_t& /*state*/,
                                                         const char* from, const char* fromEnd, const char*& fromNext,
                                                         wchar_t* to, wchar_t* toEnd, wchar_t*& toNext) {
  fromNext = fromEnd;
  toNext =
      to + MultiByteToWideChar(CP_UTF8, 0, from, static_cast<int>(fromEnd - from), to, static_cast<int>(toEnd - to));
  return toNext > to || from == fromEnd ? std::codecvt_base::ok : std::codecvt_base::error;
}
