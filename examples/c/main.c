/* Prints a maze and the places of its entities, and saves it as a picture. */
#include <gridloom/gridloom.h>
#include <stdio.h>

static void print(const gridloom_level* level) {
  const uint8_t* cell = gridloom_level_cells(level);
  for (int y = 0; y < gridloom_level_height(level); ++y) {
    for (int x = 0; x < gridloom_level_width(level); ++x) fputs(gridloom_level_value(level, *cell++)->symbol, stdout);
    putchar('\n');
  }
  const gridloom_entity* entity;
  for (size_t i = 0; (entity = gridloom_level_entity(level, i)) != NULL; ++i) {
    printf("%s %d %d\n", entity->type, entity->x, entity->y);
  }
}

int main(void) {
  gridloom_options* options = gridloom_options_new();
  gridloom_options_set_size(options, 31, 15, 1);
  gridloom_options_set_param(options, "loops", "3");

  gridloom_error* error = NULL;
  gridloom_model* model = gridloom_model_load("maze", options, &error);
  gridloom_run* run = gridloom_run_new(model, 7, options, &error);
  gridloom_run_finish(run, &error);
  gridloom_level* level = gridloom_run_level(run, &error);
  const int saved = gridloom_level_save(level, "maze.png", options, &error);
  if (saved) {
    print(level);
  } else {
    fprintf(stderr, "%s\n", gridloom_error_message(error));
  }

  gridloom_level_free(level);
  gridloom_run_free(run);
  gridloom_model_free(model);
  gridloom_options_free(options);
  gridloom_error_free(error);
  return saved ? 0 : 1;
}
