// Prints a maze and the places of its entities, and saves it as a picture.
#include <gridloom/gridloom.hpp>
#include <iostream>

int main() try {
  const auto model = gridloom::Model::load("maze", {.size = gridloom::Size{31, 15}, .params = {{"loops", "3"}}});
  gridloom::Run run(model, {.seed = 7});
  if (run.finish() == gridloom::Status::failed) throw gridloom::Error({run.failure()});

  const gridloom::Level level = run.level();
  std::cout << gridloom::toText(level);
  for (const gridloom::Entity& entity : level.entities) {
    std::cout << entity.type << ' ' << entity.x << ' ' << entity.y << '\n';
  }
  gridloom::save(level, "maze.png");
} catch (const gridloom::Error& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
