#include <utility>

#include "api/c/handles.hpp"
#include "api/level_check.hpp"
#include "core/grid/layout.hpp"
#include "exchange/formats/level_json.hpp"

using namespace gridloom;
using namespace gridloom::c;

namespace {

template <class Kind>
const Kind* entityProperty(const gridloom_level* level, size_t index, const char* key) {
  const Entity* entity = level != nullptr && key != nullptr ? itemAt(level->level.entities, index) : nullptr;
  if (entity == nullptr) return nullptr;
  for (const auto& [name, property] : entity->properties) {
    if (name == key) return std::get_if<Kind>(&property.value);
  }
  return nullptr;
}

}  // namespace

std::vector<gridloom_value> c::valuesOf(const std::vector<LegendEntry>& legend) {
  std::vector<gridloom_value> values;
  for (const LegendEntry& entry : legend) {
    const uint32_t color = entry.color.red << 16 | entry.color.green << 8 | entry.color.blue;
    values.push_back({entry.symbol.c_str(), entry.name.c_str(), color, entry.solid ? 1 : 0});
  }
  return values;
}

gridloom_level::gridloom_level(Level made) : level(std::move(made)), values(valuesOf(level.legend)) {
  checkLevel(level);
  for (const Entity& entity : level.entities) {
    entities.push_back({entity.type.c_str(), entity.x, entity.y, entity.z, entity.width, entity.height});
  }
}

gridloom_level* gridloom_level_new(const gridloom_model* model, int32_t width, int32_t height, int32_t depth,
                                   const uint8_t* cells, gridloom_error** error) {
  return guarded(error, [&] {
    const Size size{width, height, depth};
    checkSize(size);
    required(cells, "the array of cells");
    return new gridloom_level(
        {.size = size, .legend = required(model, "the model")->legend, .cells = {cells, cells + size.volume()}});
  });
}

gridloom_level* gridloom_level_read(const char* path, const gridloom_model* model, const gridloom_options* options,
                                    gridloom_error** error) {
  return guarded(error, [&] {
    const auto& given = gridloom_options::of(options);
    std::vector<LegendEntry> legend;
    if (model != nullptr) legend = given.run.region ? model->model.resultLegend() : model->legend;
    std::vector<Diagnostic> warnings;
    Level level = loadLevel(pathOf(path), legend, *given.files,
                            {given.load.size, &warnings, given.load.timeout, given.load.clock, given.save.art,
                             given.save.tileset, given.gridLayers});
    given.logAll(warnings);
    return new gridloom_level(std::move(level));
  });
}

gridloom_level* gridloom_level_load(const char* path, const gridloom_model* model, gridloom_error** error) {
  return gridloom_level_read(path, model, nullptr, error);
}

void gridloom_level_free(gridloom_level* level) { delete level; }

int32_t gridloom_level_width(const gridloom_level* level) { return level != nullptr ? level->level.size.width : 0; }

int32_t gridloom_level_height(const gridloom_level* level) { return level != nullptr ? level->level.size.height : 0; }

int32_t gridloom_level_depth(const gridloom_level* level) { return level != nullptr ? level->level.size.depth : 0; }

const uint8_t* gridloom_level_cells(const gridloom_level* level) {
  return level != nullptr ? level->level.cells.data() : nullptr;
}

const gridloom_value* gridloom_level_value(const gridloom_level* level, size_t value) {
  return level != nullptr ? itemAt(level->values, value) : nullptr;
}

const gridloom_entity* gridloom_level_entity(const gridloom_level* level, size_t index) {
  return level != nullptr ? itemAt(level->entities, index) : nullptr;
}

double gridloom_level_entity_number(const gridloom_level* level, size_t index, const char* key, double fallback) {
  if (const auto* flag = entityProperty<bool>(level, index, key)) return *flag ? 1 : 0;
  const auto* number = entityProperty<double>(level, index, key);
  return number != nullptr ? *number : fallback;
}

const char* gridloom_level_entity_text(const gridloom_level* level, size_t index, const char* key) {
  const auto* text = entityProperty<std::string>(level, index, key);
  return text != nullptr ? text->c_str() : nullptr;
}

char* gridloom_level_data(const gridloom_level* level, gridloom_error** error) {
  return guarded(error, [&] { return handOver(levelJson(required(level, "the level")->level, Cells::leftOut)); });
}

int32_t gridloom_level_has_map(const gridloom_level* level) { return level != nullptr && level->level.source ? 1 : 0; }

char* gridloom_level_analyze(const gridloom_level* level, gridloom_error** error) {
  return guarded(error, [&] { return handOver(toJson({analyze(required(level, "the level")->level)})); });
}

int32_t gridloom_level_save(const gridloom_level* level, const char* path, const gridloom_options* options,
                            gridloom_error** error) {
  return guarded(error, [&] {
    const auto& given = gridloom_options::of(options);
    save(required(level, "the level")->level, pathOf(path), given.save, *given.files);
    return 1;
  });
}

char* gridloom_level_encode(const gridloom_level* level, const char* extension, const gridloom_options* options,
                            size_t* length, gridloom_error** error) {
  return guarded(error, [&] {
    const std::string name = std::string("level") + required(extension, "the extension");
    const auto& given = gridloom_options::of(options);
    const auto files = encode(required(level, "the level")->level, pathOf(name.c_str()), given.save, *given.files);
    if (files.size() > 1) throw Error("a Tiled map needs an image beside it, so it can only be saved", name);
    return handOver(files.front().bytes, length);
  });
}
