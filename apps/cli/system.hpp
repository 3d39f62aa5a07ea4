// What the command needs of the operating system. posix/ and windows/ each define it, and the program's entry.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <system_error>
#include <vector>

#include "cli/console.hpp"

namespace gridloom::cli {

/// The whole command, which the entry calls with arguments in UTF-8. Returns the exit code.
int runProgram(const std::vector<std::string>& arguments);

/// Unbuffered, so that a reader gets each run as it ends and Ctrl-C loses none. Safe in a signal handler.
std::error_code writeTo(Stream stream, std::string_view text);

/// In characters, or 0 where the terminal does not say.
struct Window {
  int columns = 0;
  int rows = 0;
};
/// Nothing unless the stream leads to a terminal.
std::optional<Window> terminalOf(Stream stream);

bool inputIsKeyboard();
/// The next byte of stdin, or EOF.
int readByte();

/// Has the handler called on Ctrl-C, on a closed pipe and the like, with a number that is not 0.
void catchSignals(void (*handler)(int signal));
/// Ends the process as that signal would have, which is what tells a shell to stop its loop too.
void dieOf(int signal);

}  // namespace gridloom::cli
