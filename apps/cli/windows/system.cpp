#include "cli/system.hpp"

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <algorithm>
#include <array>
#include <cstdio>

namespace gridloom::cli {
namespace {

void (*signalHandler)(int signal) = nullptr;

std::string narrowed(std::wstring_view text) {
  std::string bytes(3 * text.size(), '\0');
  bytes.resize(WideCharToMultiByte(CP_UTF8, 0, text.data(), static_cast<int>(text.size()), bytes.data(),
                                   static_cast<int>(bytes.size()), nullptr, nullptr));
  return bytes;
}

std::wstring widened(std::string_view bytes) {
  std::wstring text(bytes.size(), L'\0');
  const int length = static_cast<int>(bytes.size());
  text.resize(MultiByteToWideChar(CP_UTF8, 0, bytes.data(), length, text.data(), length));
  return text;
}

HANDLE handleOf(Stream stream) { return GetStdHandle(stream == Stream::data ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE); }

bool isConsole(HANDLE handle) {
  DWORD mode = 0;
  return GetConsoleMode(handle, &mode) != 0;
}

/// Returns the system's error, or 0.
template <class Text, class Write>
DWORD writeWith(Write write, HANDLE handle, const Text& text) {
  constexpr std::size_t mostAtOnce = 1 << 24;
  DWORD written = 0;
  for (std::size_t done = 0; done < text.size(); done += written) {
    const auto count = static_cast<DWORD>(std::min(text.size() - done, mostAtOnce));
    if (write(handle, &text[done], count, &written, nullptr) == 0) return GetLastError();
  }
  return 0;
}

/// Empty at the end of the input, which Ctrl-Z stands for.
std::string readFromConsole() {
  constexpr wchar_t controlZ = 26;
  std::array<wchar_t, 1024> typed{};
  DWORD count = 0;
  ReadConsoleW(GetStdHandle(STD_INPUT_HANDLE), typed.data(), static_cast<DWORD>(typed.size()), &count, nullptr);
  return typed[0] == controlZ ? "" : narrowed({typed.data(), count});
}

/// It has a thread of its own. Were it to return when the window closes, the process would end at once.
BOOL WINAPI onConsoleEvent(DWORD /*event*/) {
  signalHandler(1);
  Sleep(INFINITE);
  return TRUE;
}

}  // namespace

std::error_code writeTo(Stream stream, std::string_view text) {
  HANDLE handle = handleOf(stream);
  // A console takes UTF-16 whatever its code page is.
  const DWORD error =
      isConsole(handle) ? writeWith(WriteConsoleW, handle, widened(text)) : writeWith(WriteFile, handle, text);
  if (error == ERROR_BROKEN_PIPE || error == ERROR_NO_DATA || error == ERROR_PIPE_NOT_CONNECTED) signalHandler(1);
  return {static_cast<int>(error), std::system_category()};
}

std::optional<Window> terminalOf(Stream stream) {
  HANDLE handle = handleOf(stream);
  DWORD mode = 0;
  // A console from before Windows 10 refuses escape codes, and is then given plain text.
  if (GetConsoleMode(handle, &mode) == 0 ||
      SetConsoleMode(handle, mode | ENABLE_PROCESSED_OUTPUT | ENABLE_VIRTUAL_TERMINAL_PROCESSING) == 0) {
    return std::nullopt;
  }
  CONSOLE_SCREEN_BUFFER_INFO screen{};
  if (GetConsoleScreenBufferInfo(handle, &screen) == 0) return Window{};
  return Window{screen.srWindow.Right - screen.srWindow.Left + 1, screen.srWindow.Bottom - screen.srWindow.Top + 1};
}

bool inputIsKeyboard() { return isConsole(GetStdHandle(STD_INPUT_HANDLE)); }

int readByte() {
  static const bool atKeyboard = inputIsKeyboard();
  if (!atKeyboard) return std::getchar();
  static std::string typed;
  if (typed.empty()) typed = readFromConsole();
  if (typed.empty()) return EOF;
  const auto byte = static_cast<unsigned char>(typed.front());
  typed.erase(0, 1);
  return byte;
}

void catchSignals(void (*handler)(int signal)) {
  signalHandler = handler;
  SetConsoleCtrlHandler(onConsoleEvent, TRUE);
}

void dieOf(int /*signal*/) { TerminateProcess(GetCurrentProcess(), STATUS_CONTROL_C_EXIT); }

}  // namespace gridloom::cli

int wmain(int argc, wchar_t** argv) {
  for (std::FILE* stream : {stdin, stdout, stderr}) _setmode(_fileno(stream), _O_BINARY);
  std::vector<std::string> arguments;
  for (int i = 1; i < argc; ++i) arguments.push_back(gridloom::cli::narrowed(argv[i]));
  return gridloom::cli::runProgram(arguments);
}
