#include "host/native_files.hpp"

#include <array>
#include <cerrno>
#include <string>
#include <system_error>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>
#include <windows.h>
#else
#include <unistd.h>
#endif

namespace gridloom {

namespace fs = std::filesystem;

#ifdef _WIN32

namespace {

/// Where links lead, in the disk's own letter case. MinGW's std::filesystem knows neither. Empty if there is no file.
std::wstring finalName(const fs::path& path) {
  HANDLE file = CreateFileW(path.c_str(), 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr,
                            OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, nullptr);
  if (file == INVALID_HANDLE_VALUE) return {};
  constexpr DWORD longest = 1 << 15;
  std::wstring name(longest, L'\0');
  name.resize(GetFinalPathNameByHandleW(file, name.data(), longest, 0));
  CloseHandle(file);
  if (name.starts_with(LR"(\\?\UNC\)")) return name.replace(0, 7, 1, L'\\');
  return name.starts_with(LR"(\\?\)") ? name.substr(4) : name;
}

}  // namespace

std::FILE* openNatively(const fs::path& path, Opening opening) {
  // The older C library's fopen() has no mode for a file that must be new.
  constexpr std::array flags{_O_RDONLY, _O_WRONLY | _O_CREAT | _O_APPEND, _O_WRONLY | _O_CREAT | _O_TRUNC,
                             _O_WRONLY | _O_CREAT | _O_EXCL};
  const int file =
      _wopen(path.c_str(), flags[static_cast<int>(opening)] | _O_BINARY | _O_NOINHERIT, _S_IREAD | _S_IWRITE);
  if (file >= 0) return _fdopen(file, opening == Opening::read ? "rb" : "wb");
  const int cause = errno;
  std::error_code unreadable;
  errno = fs::is_directory(path, unreadable) ? EISDIR : cause;
  return nullptr;
}

bool syncNatively(std::FILE* file) {
  const bool synced = FlushFileBuffers(reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(file)))) != 0;
  if (synced || GetLastError() == ERROR_INVALID_FUNCTION || GetLastError() == ERROR_NOT_SUPPORTED) return true;
  errno = GetLastError() == ERROR_DISK_FULL ? ENOSPC : EIO;
  return false;
}

fs::path realPathOf(const fs::path& path) {
  std::error_code unreadable;
  const fs::path whole = fs::absolute(path, unreadable);
  if (const std::wstring name = finalName(whole); !name.empty()) return name;
  return whole.has_relative_path() ? realPathOf(whole.parent_path()) / whole.filename() : whole;
}

#else

std::FILE* openNatively(const fs::path& path, Opening opening) {
  constexpr std::array modes{"rb", "ab", "wb", "wbx"};
  return std::fopen(path.c_str(), modes[static_cast<int>(opening)]);
}

bool syncNatively(std::FILE* file) {
  return fsync(fileno(file)) == 0 || errno == EINVAL || errno == ENOTSUP || errno == ENOSYS;
}

fs::path realPathOf(const fs::path& path) {
  std::error_code unreadable;
  return fs::weakly_canonical(fs::absolute(path, unreadable), unreadable);
}

#endif

}  // namespace gridloom
