/* gridloom's C interface, for game engines and other languages. docs/embedding.md is its manual.
 *
 *     gridloom_error* error = NULL;
 *     gridloom_model* model = gridloom_model_load("maze", NULL, &error);
 *     gridloom_run* run = gridloom_run_new(model, 7, NULL, &error);
 *     gridloom_run_finish(run, &error);
 *     gridloom_level* level = gridloom_run_level(run, &error);
 *     if (error) puts(gridloom_error_message(error));
 *
 * Errors. A function that can fail ends with a place for an error, which may be NULL. On failure it returns NULL, 0 or
 * GRIDLOOM_FAILED, and fills the place unless that holds an error already. So a row of calls needs one check at its
 * end. No function throws, and each takes NULL for a handle: it then fails, or gives 0 or NULL.
 *
 * Memory. Free each handle with the function of its type, in any order. A const pointer that a function returns lives
 * as long as the handle that it came from, and a char* that is not const is for gridloom_bytes_free(). Text is UTF-8.
 * Structs are only ever read through such pointers, and may gain fields at their end.
 *
 * Threads. Any number may share a const handle. A run or a quest belongs to one at a time, but for
 * gridloom_run_cancel().
 */
#ifndef GRIDLOOM_GRIDLOOM_H
#define GRIDLOOM_GRIDLOOM_H

#include <stddef.h>
#include <stdint.h>

#if defined(_WIN32) && defined(GRIDLOOM_EXPORTS)
#define GRIDLOOM_API __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define GRIDLOOM_API __attribute__((visibility("default")))
#else
#define GRIDLOOM_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef struct gridloom_error gridloom_error;
typedef struct gridloom_files gridloom_files;
typedef struct gridloom_options gridloom_options;
typedef struct gridloom_model gridloom_model;
typedef struct gridloom_run gridloom_run;
typedef struct gridloom_level gridloom_level;
typedef struct gridloom_quest gridloom_quest;

/* "major.minor.patch". */
GRIDLOOM_API const char* gridloom_version(void);

GRIDLOOM_API void gridloom_bytes_free(char* bytes);

/* ---- Errors ---- */

typedef enum gridloom_severity {
  GRIDLOOM_SEVERITY_ERROR = 0,
  GRIDLOOM_SEVERITY_WARNING = 1,
  GRIDLOOM_SEVERITY_NOTE = 2
} gridloom_severity;

typedef struct gridloom_diagnostic {
  const char* text; /* All of it, as a compiler would print it. */
  const char* message;
  const char* file;     /* Empty when no file is at fault. */
  int32_t line, column; /* From 1, or 0 when it is about the whole file. */
  int32_t severity;     /* A gridloom_severity. */
} gridloom_diagnostic;

/* As a compiler would print it, with file and line where there are any. */
GRIDLOOM_API const char* gridloom_error_message(const gridloom_error* error);
/* Its errors, with any warnings among them. NULL past the last. */
GRIDLOOM_API const gridloom_diagnostic* gridloom_error_diagnostic(const gridloom_error* error, size_t index);
/* Why a run has failed, as --json names it: "requirement", "contradiction", "turn_limit", "timeout" or "cancelled".
 * Anything else is "error". */
GRIDLOOM_API const char* gridloom_error_cause(const gridloom_error* error);
GRIDLOOM_API void gridloom_error_free(gridloom_error* error);

/* ---- Files in memory ----
 * With gridloom_options_set_files() they take the place of the disk, for reading and for writing. Threads may share
 * them, and whatever uses them keeps them alive. */

/* Gives the bytes of a file, such as "rules/Room.png", and their number; or NULL if it has no such file. The bytes are
 * copied at once. It may be called as long as a model that was loaded through it, or a run of that, lives. */
typedef const void* (*gridloom_resource_reader)(void* user, const char* path, size_t* length);

/* The reader, which may be NULL, is asked for each file that has not been added or written. */
GRIDLOOM_API gridloom_files* gridloom_files_new(gridloom_resource_reader reader, void* user);
GRIDLOOM_API void gridloom_files_free(gridloom_files* files);
/* Where relative paths start, so that a map saved here can name a tileset that is on the disk. Set it before any use.
 */
GRIDLOOM_API void gridloom_files_set_folder(gridloom_files* files, const char* folder);
/* Copies the bytes. Returns 1 if it has. */
GRIDLOOM_API int32_t gridloom_files_add(gridloom_files* files, const char* path, const void* bytes, size_t length,
                                        gridloom_error** error);
/* Those added or written, in that order. NULL past the last. */
GRIDLOOM_API const char* gridloom_files_path(const gridloom_files* files, size_t index);
/* The bytes, followed by a zero that `length` does not count. `length` may be NULL. */
GRIDLOOM_API char* gridloom_files_read(const gridloom_files* files, const char* path, size_t* length,
                                       gridloom_error** error);

/* ---- Seeds ---- */

/* As --seed reads it: the number itself if it is a signed 32-bit integer, else a hash of the text. So pass a wider
 * number as its decimal digits. */
GRIDLOOM_API int32_t gridloom_seed_from_text(const char* text);
/* The seeds of --count, from `first` itself at index 0. */
GRIDLOOM_API int32_t gridloom_seed_derived(int32_t first, int32_t index);
/* One that nobody has chosen. */
GRIDLOOM_API int32_t gridloom_seed_fresh(void);

/* ---- Options ----
 * One set serves for loading, running and saving, and NULL stands for the defaults. Whatever takes it makes a copy. A
 * bad value is reported by the function that uses it. */

GRIDLOOM_API gridloom_options* gridloom_options_new(void);
GRIDLOOM_API void gridloom_options_free(gridloom_options* options);

/* The starting grid. A flat one has a depth of 1. Used for loading and for running, and to settle a level file that can
 * be read in two ways. */
GRIDLOOM_API void gridloom_options_set_size(gridloom_options* options, int32_t width, int32_t height, int32_t depth);
/* A square, or a cube if the model's own size is 3D. For loading. */
GRIDLOOM_API void gridloom_options_set_side(gridloom_options* options, int32_t side);
/* Where every path leads, in the place of the disk. NULL stands for the disk again. */
GRIDLOOM_API void gridloom_options_set_files(gridloom_options* options, gridloom_files* files);

/* Takes each warning about a file or a run, and the message of each <log> as a note. The diagnostic lives only as long
 * as the call. */
typedef void (*gridloom_logger)(void* user, const gridloom_diagnostic* diagnostic);
GRIDLOOM_API void gridloom_options_set_logger(gridloom_options* options, gridloom_logger logger, void* user);

/* For loading. A value is written as for --set, such as "12", "0.5", "true" or "thin". */
GRIDLOOM_API void gridloom_options_set_param(gridloom_options* options, const char* name, const char* value);
GRIDLOOM_API void gridloom_options_set_palette(gridloom_options* options, const char* path);
GRIDLOOM_API void gridloom_options_set_resource_folder(gridloom_options* options, const char* folder);
/* The reader is asked before any folder, for each file by the name that the model gives it. */
GRIDLOOM_API void gridloom_options_set_resource_reader(gridloom_options* options, gridloom_resource_reader reader,
                                                       void* user);
/* Once this has been called, a model can read files only inside the folders so given. */
GRIDLOOM_API void gridloom_options_confine_to(gridloom_options* options, const char* folder);

/* For running. The start is copied, and sets the size. 0 is no limit on the turns or the time. The timeout
 * bounds loading too. */
GRIDLOOM_API void gridloom_options_set_start(gridloom_options* options, const gridloom_level* start);
/* Makes only this rectangle of the start anew. A level that is read with it gets the legend of the model's last grid.
 */
GRIDLOOM_API void gridloom_options_set_region(gridloom_options* options, int32_t x, int32_t y, int32_t width,
                                              int32_t height);
GRIDLOOM_API void gridloom_options_set_steps(gridloom_options* options, int64_t turns);
GRIDLOOM_API void gridloom_options_set_timeout(gridloom_options* options, double seconds);
GRIDLOOM_API void gridloom_options_set_retries(gridloom_options* options, int32_t retries);
/* Called about 50 times a second on the running thread. `limit` is 0 if there is none. Return 0 to cancel. */
typedef int32_t (*gridloom_progress)(void* user, int64_t turns, int64_t limit);
GRIDLOOM_API void gridloom_options_set_progress(gridloom_options* options, gridloom_progress progress, void* user);
/* Times the timeout and the progress, in the place of the system's clock. It gives seconds, and never goes back. */
typedef double (*gridloom_clock)(void* user);
GRIDLOOM_API void gridloom_options_set_clock(gridloom_options* options, gridloom_clock clock, void* user);
/* How many threads gridloom_best_of() may use, which then all call back. The default is 1, and 0 is one per core. */
GRIDLOOM_API void gridloom_options_set_jobs(gridloom_options* options, int32_t threads);

/* For recording, as --frames, --every, --fps and --panel. 0 picks. */
GRIDLOOM_API void gridloom_options_set_recording(gridloom_options* options, int32_t frames, int64_t every, double fps,
                                                 int32_t panel);

/* For saving. A tileset is a file or a built-in name. It is read at once, so set the files and the logger first. */
GRIDLOOM_API void gridloom_options_set_scale(gridloom_options* options, int32_t pixels_per_cell);
GRIDLOOM_API void gridloom_options_set_tileset(gridloom_options* options, const char* path_or_name);
/* For Tiled maps, as --art, --grid-layer and --embed. The first two are also for gridloom_level_read(). */
GRIDLOOM_API void gridloom_options_set_art(gridloom_options* options, const char* value, const char* name);
GRIDLOOM_API void gridloom_options_add_grid_layer(gridloom_options* options, const char* name);
GRIDLOOM_API void gridloom_options_set_embed(gridloom_options* options, int32_t embed);

/* For quests, as --nodes, --depth, --branching and --optional. The defaults are 0, 0, 3 and 0.2, where 0 picks. */
GRIDLOOM_API void gridloom_options_set_quest(gridloom_options* options, int32_t nodes, int32_t depth, int32_t branching,
                                             double optional);

/* ---- Models ---- */

typedef struct gridloom_param {
  const char* name;
  const char* default_value;
  const char* takes; /* Such as "a whole number from 2 to 9". */
  const char* help;
  const char* type;           /* "number", "integer", "flag" or "text". */
  const char* const* choices; /* Ends with NULL. If there are any, a text must be one of them. */
  double min, max;            /* Infinite where there is no bound. */
} gridloom_param;

/* What one cell value stands for. */
typedef struct gridloom_value {
  const char* symbol;
  const char* name;
  uint32_t color; /* 0xRRGGBB */
  int32_t solid;
} gridloom_value;

typedef struct gridloom_model_info {
  const char* name;
  const char* description;
  int32_t width, height, depth; /* Of a run that asks for no size. */
} gridloom_model_info;

/* The names of the built-in models. NULL past the last. */
GRIDLOOM_API const char* gridloom_built_in_model(size_t index);

/* A file or, if there is no such file, the built-in model of that name. */
GRIDLOOM_API gridloom_model* gridloom_model_load(const char* path_or_name, const gridloom_options* options,
                                                 gridloom_error** error);
/* `name` stands for the file in messages. */
GRIDLOOM_API gridloom_model* gridloom_model_parse(const void* xml, size_t length, const char* name,
                                                  const gridloom_options* options, gridloom_error** error);
GRIDLOOM_API void gridloom_model_free(gridloom_model* model);
/* All of them, ready to print. Empty if there are none. */
GRIDLOOM_API const char* gridloom_model_warnings(const gridloom_model* model);
GRIDLOOM_API const gridloom_model_info* gridloom_model_get_info(const gridloom_model* model);
/* Its parameters, and the values of its starting grid. NULL past the last. */
GRIDLOOM_API const gridloom_param* gridloom_model_param(const gridloom_model* model, size_t index);
GRIDLOOM_API const gridloom_value* gridloom_model_value(const gridloom_model* model, size_t value);

/* ---- Runs ---- */

typedef enum gridloom_status {
  GRIDLOOM_RUNNING = 0,
  GRIDLOOM_DONE = 1,
  GRIDLOOM_LIMIT = 2, /* The turn limit stopped it. The grid is valid. */
  GRIDLOOM_FAILED = 3 /* There is no result, and the error says why. */
} gridloom_status;

GRIDLOOM_API gridloom_run* gridloom_run_new(const gridloom_model* model, int32_t seed, const gridloom_options* options,
                                            gridloom_error** error);
GRIDLOOM_API void gridloom_run_free(gridloom_run* run);
/* Plays up to that many turns. */
GRIDLOOM_API gridloom_status gridloom_run_step(gridloom_run* run, int64_t turns, gridloom_error** error);
GRIDLOOM_API gridloom_status gridloom_run_finish(gridloom_run* run, gridloom_error** error);
/* Makes the run fail as soon as it can. Any thread may call it. */
GRIDLOOM_API void gridloom_run_cancel(gridloom_run* run);
GRIDLOOM_API int64_t gridloom_run_turns(const gridloom_run* run);
/* A copy of the grid as it is now. It fails if the run has. */
GRIDLOOM_API gridloom_level* gridloom_run_level(const gridloom_run* run, gridloom_error** error);
/* Copies up to `capacity` numbers of a <layer>, in the order of the cells, and returns how many it has. */
GRIDLOOM_API size_t gridloom_run_layer(const gridloom_run* run, const char* name, float* numbers, size_t capacity,
                                       gridloom_error** error);
/* Writes a <layer> as .png, .csv or .glb. Returns 1 if it has. */
GRIDLOOM_API int32_t gridloom_run_save_layer(const gridloom_run* run, const char* name, const char* path,
                                             const gridloom_options* options, gridloom_error** error);

/* Saves a whole run: "maze.gif" is a looping GIF, and "frames/{frame}.png" a file for each frame. Returns 1 if it has.
 */
GRIDLOOM_API int32_t gridloom_record(const gridloom_model* model, int32_t seed, const char* path,
                                     const gridloom_options* options, gridloom_error** error);
/* Tries that many seeds, derived from `*seed`, and puts there the one whose level has the greatest measure, or with
 * `least` the least. Returns 1 if it has. It fails if no run gives a level with that measure. */
GRIDLOOM_API int32_t gridloom_best_of(const gridloom_model* model, int32_t* seed, int32_t candidates,
                                      const char* measure, int32_t least, const gridloom_options* options,
                                      gridloom_error** error);

/* ---- Levels ---- */

typedef struct gridloom_entity {
  const char* type;
  int32_t x, y, z;
  int32_t width, height; /* Both are 0 unless it covers an area. */
} gridloom_entity;

/* A start for the model, from width * height * depth of its values, numbered as in its `values`. */
GRIDLOOM_API gridloom_level* gridloom_level_new(const gridloom_model* model, int32_t width, int32_t height,
                                                int32_t depth, const uint8_t* cells, gridloom_error** error);
/* Reads a saved level. With a model, which may be NULL, it gets the legend of that model's starting grid. */
GRIDLOOM_API gridloom_level* gridloom_level_read(const char* path, const gridloom_model* model,
                                                 const gridloom_options* options, gridloom_error** error);
/* The same without options. */
GRIDLOOM_API gridloom_level* gridloom_level_load(const char* path, const gridloom_model* model, gridloom_error** error);
GRIDLOOM_API void gridloom_level_free(gridloom_level* level);

GRIDLOOM_API int32_t gridloom_level_width(const gridloom_level* level);
GRIDLOOM_API int32_t gridloom_level_height(const gridloom_level* level);
GRIDLOOM_API int32_t gridloom_level_depth(const gridloom_level* level);
/* The value at x, y, z is at x + width * (y + height * z). */
GRIDLOOM_API const uint8_t* gridloom_level_cells(const gridloom_level* level);
/* These two give NULL past the last. */
GRIDLOOM_API const gridloom_value* gridloom_level_value(const gridloom_level* level, size_t value);
GRIDLOOM_API const gridloom_entity* gridloom_level_entity(const gridloom_level* level, size_t index);
/* A property of an entity. A flag is the number 0 or 1. One that is missing or of another kind gives the fallback, or
 * NULL. Lists and objects are in gridloom_level_data(). */
GRIDLOOM_API double gridloom_level_entity_number(const gridloom_level* level, size_t index, const char* key,
                                                 double fallback);
GRIDLOOM_API const char* gridloom_level_entity_text(const gridloom_level* level, size_t index, const char* key);
/* All that a .json level file holds, but for the cells: the model, seed, parameters, legend, entities and meta. */
GRIDLOOM_API char* gridloom_level_data(const gridloom_level* level, gridloom_error** error);
/* Whether it carries a Tiled map, of which a .json level file would keep only the cells and entities. */
GRIDLOOM_API int32_t gridloom_level_has_map(const gridloom_level* level);
/* Its measures as a JSON object: "regions", "solution_length" and the others of docs/analysis.md. */
GRIDLOOM_API char* gridloom_level_analyze(const gridloom_level* level, gridloom_error** error);

/* Writes the format that the extension names, whole or not at all. Returns 1 if it has. */
GRIDLOOM_API int32_t gridloom_level_save(const gridloom_level* level, const char* path, const gridloom_options* options,
                                         gridloom_error** error);
/* The bytes of a file with an extension such as ".png" or ".json", followed by a zero that `length` does not count.
 * `length` may be NULL. A Tiled map with an image beside it can only be saved, as into gridloom_files. */
GRIDLOOM_API char* gridloom_level_encode(const gridloom_level* level, const char* extension,
                                         const gridloom_options* options, size_t* length, gridloom_error** error);

/* ---- Quests ----
 * A handle is a quest together with one player's way through it. docs/quests.md has the rules. */

typedef struct gridloom_quest_node {
  const char* object;
  const char* state;
  int32_t relevant;
  int32_t after_count;
  const int32_t* after; /* The nodes that it waits for. */
} gridloom_quest_node;

typedef enum gridloom_node_status {
  GRIDLOOM_NODE_INACTIVE = 0,
  GRIDLOOM_NODE_ACTIVE = 1,
  GRIDLOOM_NODE_COMPLETE = 2
} gridloom_node_status;

typedef enum gridloom_quest_change {
  GRIDLOOM_ON_OBJECT_CHANGE = 0,
  GRIDLOOM_ON_NODE_ACTIVE = 1,
  GRIDLOOM_ON_NODE_COMPLETE = 2,
  GRIDLOOM_ON_NODE_INCOMPLETE = 3,
  GRIDLOOM_ON_QUEST_COMPLETE = 4
} gridloom_quest_change;

/* Called once an event and all that it triggers have been handled, and may send more. `state` is the object's new one,
 * or the one that the node asks for. For the quest's completion the node is -1, and the texts are NULL. */
typedef void (*gridloom_quest_listener)(void* user, gridloom_quest_change change, int32_t node, const char* object,
                                        const char* state);

/* These generate a quest from a universe: a file or a built-in name, or XML in memory. */
GRIDLOOM_API gridloom_quest* gridloom_quest_load(const char* path_or_name, int32_t seed,
                                                 const gridloom_options* options, gridloom_error** error);
GRIDLOOM_API gridloom_quest* gridloom_quest_parse(const void* xml, size_t length, const char* name, int32_t seed,
                                                  const gridloom_options* options, gridloom_error** error);
GRIDLOOM_API void gridloom_quest_free(gridloom_quest* quest);
/* NULL past the last. */
GRIDLOOM_API const gridloom_quest_node* gridloom_quest_get_node(const gridloom_quest* quest, size_t node);
/* All of it, with its objects and a solution. */
GRIDLOOM_API char* gridloom_quest_to_json(const gridloom_quest* quest, gridloom_error** error);
/* Writes .json, .dot or .svg. Returns 1 if it has. */
GRIDLOOM_API int32_t gridloom_quest_save(const gridloom_quest* quest, const char* path, const gridloom_options* options,
                                         gridloom_error** error);

/* NULL stops the calls. */
GRIDLOOM_API void gridloom_quest_listen(gridloom_quest* quest, gridloom_quest_listener listener, void* user);
/* Returns 1 if the event has changed the object. An unknown object or event is an error. */
GRIDLOOM_API int32_t gridloom_quest_send(gridloom_quest* quest, const char* object, const char* event,
                                         gridloom_error** error);
/* NULL for an unknown object. */
GRIDLOOM_API const char* gridloom_quest_object_state(const gridloom_quest* quest, const char* object);
GRIDLOOM_API gridloom_node_status gridloom_quest_node_status(const gridloom_quest* quest, size_t node);
GRIDLOOM_API int32_t gridloom_quest_is_complete(const gridloom_quest* quest);

/* The progress as JSON, which the same quest can take up again. Restoring returns 1, or else changes nothing. */
GRIDLOOM_API char* gridloom_quest_save_state(const gridloom_quest* quest, gridloom_error** error);
GRIDLOOM_API int32_t gridloom_quest_restore_state(gridloom_quest* quest, const char* json, gridloom_error** error);

#ifdef __cplusplus
}
#endif

#endif
