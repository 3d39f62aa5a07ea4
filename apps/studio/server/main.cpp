// gridloom-studio: the server as a program of its own, which `gridloom studio` executes with arguments it has checked.
#include <iostream>
#include <string>
#include <vector>

#include "gridloom/error.hpp"
#include "studio/server/serve.hpp"

int main(int argc, char** argv) try {
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  if (arguments.size() != 4) {
    std::cerr << "This is a part of gridloom. Start it with 'gridloom studio'.\n";
    return 2;
  }
  gridloom::studio::serve({arguments[0], arguments[1], std::stoi(arguments[2])}, arguments[3] == "browser");
} catch (const std::exception& error) {
  std::cerr << (dynamic_cast<const gridloom::Error*>(&error) != nullptr ? "" : "error: ") << error.what() << '\n';
  return 1;
}
