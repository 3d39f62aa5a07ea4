#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "gridloom/error.hpp"

// The standard streams: data goes to stdout and messages to stderr. Any thread may print.
namespace gridloom::cli {

enum class Stream { data, messages };

/// The width of the terminal that the stream leads to, or 0 if there is none that takes escape codes.
int terminalColumns(Stream stream);
/// Its height, likewise.
int terminalRows(Stream stream);

/// Throws Error if stdout does not take it all.
void printData(std::string_view text);
/// Adds the final newline.
void printMessage(const std::string& text);
void printDiagnostics(const std::vector<Diagnostic>& diagnostics);
/// The message for anything that was thrown.
std::string describe(const std::exception& exception);

/// Shows a line on the terminal of stderr until anything else is printed. It must fit the width.
void showStatusLine(const std::string& text);
/// Safe in a signal handler.
void eraseStatusLine();

}  // namespace gridloom::cli
