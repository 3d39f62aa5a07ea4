#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

#include "core/grid/drawing.hpp"
#include "core/grid/grid.hpp"
#include "core/grid/symmetry.hpp"
#include "language/loading/reader.hpp"
#include "language/loading/resources.hpp"
#include "language/loading/size_check.hpp"

namespace gridloom {

class Palette;

/// What all the elements of one load share.
struct Loading {
  Reporter& reporter;
  Resources& resources;
  const Palette& palette;
  DrawingDecoder decodeDrawing;
  std::int64_t patternCells = 0;
  std::vector<std::string> variables;      ///< All that some <set> assigns.
  std::vector<std::string> layers;         ///< All that some <layer> makes.
  std::vector<std::string> earlierLayers;  ///< Those of the elements loaded so far.

  /// Throws Error at the location once the model is over limits::patternCells.
  void addPatternCells(std::int64_t cells, const Location& location);
};

/// What an element inherits from those round it.
struct Scope {
  Loading* loading = nullptr;
  std::shared_ptr<GridSpec> grid;
  /// Of the grid, in a run of the size that the model is loaded for. Nodes may keep only whether it is flat.
  Size size;
  std::string folder;  ///< Under rules/, with a final slash unless it is empty.
  Symmetry symmetry = cubeSymmetry;
  std::vector<SizeCheck>* sizeChecks = nullptr;  ///< Of the node that is being loaded.

  [[nodiscard]] const Alphabet& alphabet() const { return grid->alphabet; }
  /// The variants that the grid has.
  [[nodiscard]] Symmetry variants() const { return size.flat() ? symmetry & squareSymmetry : symmetry; }
};

AttributeSpec symmetryAttribute();
/// `values` and `folder`, for an element that declares a grid.
AttributeSpecs gridAttributes();
const ElementSpec& unionSpec();

/// The scope with the element's own `symmetry`, if it has one.
Scope withSymmetry(Scope scope, Reader& reader);
/// The scope of the grid that the element declares, with the unions that belong to it.
Scope withNewGrid(Scope scope, Reader& reader, Size size);

}  // namespace gridloom
