#include "language/engine/context.hpp"

#include <algorithm>

#include "core/limits.hpp"

namespace gridloom {
namespace {

/// A thing on one cell moves to the middle of what that cell has become, and an area grows with the grid.
void follow(Entity& entity, Size from, Size to) {
  const auto scaled = [&](Point at) {
    const auto along = [](std::int64_t place, int old, int next) { return static_cast<int>(place * next / old); };
    return Point{along(at.x, from.width, to.width), along(at.y, from.height, to.height),
                 along(at.z, from.depth, to.depth)};
  };
  const Point at{entity.x, entity.y, entity.z};
  const Point corner = scaled(at);
  const Point extent = scaled(at + Point{std::max(entity.width, 1), std::max(entity.height, 1), 1}) - corner;
  const bool area = entity.width > 0;
  entity.x = corner.x + (area ? 0 : extent.x / 2);
  entity.y = corner.y + (area ? 0 : extent.y / 2);
  entity.z = corner.z + extent.z / 2;
  entity.width = area ? std::max(extent.x, 1) : 0;
  entity.height = area ? std::max(extent.y, 1) : 0;
}

}  // namespace

void Notes::paste(const Clip& clip, Point origin, Size grid) {
  for (const std::size_t number : clip.entities()) {
    Entity entity = clip.entity(number, origin);
    if (!contains(grid, {entity.x, entity.y, entity.z})) continue;
    entity.width = std::min(entity.width, grid.width - entity.x);
    entity.height = std::min(entity.height, grid.height - entity.y);
    entity.object = clip.drawing->map ? Collage::firstObject + static_cast<std::uint32_t>(collage.objects.size()) : 0;
    if (clip.drawing->map) collage.objects.push_back({collage.pastes.size(), number});
    entities.push_back(std::move(entity));
  }
  if (clip.drawing->map) collage.pastes.push_back({clip, origin});
  if (entities.size() > limits::entities || collage.pastes.size() > limits::pastes) {
    throw Error("the run is over the limit of " + std::to_string(limits::pastes) +
                    " entities, or uses of a Tiled pattern; does a rule apply for ever?",
                clip.drawing->name);
  }
}

void Context::replaceGrid(Grid next) {
  if (next.size() != canvas.grid.size()) {
    notes.collage = {};
    for (Entity& entity : notes.entities) entity.object = entity.object < Collage::firstObject ? entity.object : 0;
  }
  for (Entity& entity : notes.entities) follow(entity, canvas.grid.size(), next.size());
  for (auto& [name, layer] : notes.layers) layer = std::make_shared<const Layer>(resized(*layer, next.size()));
  canvas.grid = std::move(next);
  canvas.log.restart(canvas.grid.layout());
  ++flow.grids;
  display.show(nullptr);
}

}  // namespace gridloom
