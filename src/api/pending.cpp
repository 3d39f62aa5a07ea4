// A weak definition that lets the command link until the real one exists.
#include "gridloom/error.hpp"
#include "gridloom/import.hpp"

[[gnu::weak]] gridloom::Level gridloom::loadLevel(const std::filesystem::path&, std::span<const LegendEntry>) {
  throw Error("this build cannot read levels");
}
