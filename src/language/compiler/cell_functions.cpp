// Compiling and evaluating both draw seeds, and C++ leaves the order of arguments and of captures open. So no call or
// list of captures here does either twice.
#include "language/compiler/cell_functions.hpp"

#include <array>

#include "core/simd/kernels.hpp"
#include "core/text.hpp"
#include "generators/layers/drainage.hpp"
#include "generators/layers/filters.hpp"
#include "generators/layers/reach.hpp"
#include "generators/layers/scatter.hpp"
#include "generators/placing/zones.hpp"
#include "language/compiler/functions.hpp"

namespace gridloom {
namespace {

using NoiseKind = simd::Noise::Kind;

/// The term for the layer that `make(run)` gives.
template <class Make>
CellTerm wholeGridTerm(Make make) {
  return [make = std::move(make)](Facts& run) {
    auto layer = std::make_shared<const Layer>(make(run));
    run.watchdog.spend(layer->items.size());
    return layerRows(std::move(layer));
  };
}

// The cell and what is on it.

template <int Point::*Axis>
CellTerm compileCoordinate(const Syntax& /*call*/, CellCompiler& /*compiler*/) {
  return [](Facts& run) { return coordinateRows(run.grid.size(), Axis); };
}

CellTerm compileIs(const Syntax& call, CellCompiler& compiler) {
  std::array<float, ValueSet::capacity> truths{};
  valuesArgument(call.arguments[0], compiler.scope().alphabet()).forEach([&](Value value) { truths[value] = 1; });
  return [truths](Facts& run) {
    return filledRows([truths, cells = run.grid.packed()](std::size_t first, Row& row) {
      for (std::size_t i = 0; i < std::min(rowCells, cells.size() - first); ++i) row[i] = truths[cells[first + i]];
    });
  };
}

CellTerm compileHas(const Syntax& call, CellCompiler& /*compiler*/) {
  return wholeGridTerm([isMeant = entitiesArgument(call.arguments[0])](Facts& run) {
    Layer marks = uniformLayer(run.grid.size(), 0);
    for (const Entity& entity : run.notes.entities) {
      if (const std::optional<Zone> zone = isMeant(entity) ? zoneOf(entity, marks.size) : std::nullopt) {
        forEachPoint(zone->size, [&](Point step) {
          const Point at = zone->corner + step;
          if (zone->footprint.has(at.x, at.y)) marks.items[indexOf(at, marks.size)] = 1;
        });
      }
    }
    return marks;
  });
}

// Chance.

CellTerm compileCellRandom(const Syntax& call, CellCompiler& compiler) {
  std::vector<CellTerm> terms = compiler.terms(call.arguments);
  return [bounds = std::move(terms), seed = compiler.freshSeed()](Facts& run) {
    std::vector<Rows> x = rowsOf(bounds, run);
    x.push_back(filledRows([seed = seed(run)](std::size_t first, Row& row) {
      for (std::size_t i = 0; i < rowCells; ++i) row[i] = fractionAt(seed, first + i);
    }));
    static constexpr auto between = [](double least, double most, double draw) {
      const double choices = std::floor(most) - std::ceil(least) + 1;
      return choices > 0 ? std::ceil(least) + std::floor(draw * choices) : noNumber;
    };
    if (bounds.empty()) return std::move(x[0]);
    if (bounds.size() == 2) return cellwiseRows<3>(std::move(x), between);
    return cellwiseRows<2>(std::move(x), [](double end, double draw) { return between(0, std::ceil(end) - 1, draw); });
  };
}

CellTerm noiseTerm(NoiseKind kind, std::vector<CellTerm> arguments, Formula octaves, CellCompiler& compiler) {
  return
      [kind, arguments = std::move(arguments), octaves = std::move(octaves), seed = compiler.fixedSeed()](Facts& run) {
        const simd::Noise noise{kind, seed(run), static_cast<int>(octaves(run))};
        return combinedRows(rowsOf(arguments, run),
                            [noise](RowArguments rows, Row& row) { simd::kernels().sampleNoise(noise, rows, row); });
      };
}

template <NoiseKind Kind>
CellTerm compileNoise(const Syntax& call, CellCompiler& compiler) {
  return noiseTerm(Kind, compiler.terms(call.arguments), constantFormula(1), compiler);
}

template <NoiseKind Kind>
CellTerm compileOctaves(const Syntax& call, CellCompiler& compiler) {
  const std::vector<Syntax>& x = call.arguments;
  const Syntax gain = x.size() > 3 ? x[3] : Syntax{.location = call.location, .number = 0.5};
  Formula octaves = compiler.setting(x[2], {.name = "octaves", .type = AttributeType::integer, .least = 1, .most = 16});
  return noiseTerm(Kind, compiler.terms(std::array{x[0], x[1], gain}), std::move(octaves), compiler);
}

CellTerm compileScatter(const Syntax& call, CellCompiler& compiler) {
  const AttributeSpec spec{.name = "spacing", .type = AttributeType::real, .least = 1, .most = 65536};
  std::vector<CellTerm> position = compiler.terms(std::span(call.arguments).first(2));
  const Formula spacing = compiler.setting(call.arguments[2], spec);
  return [position = std::move(position), spacing, seed = compiler.fixedSeed()](Facts& run) {
    const double apart = spacing(run);
    const Scatter scatter(seed(run), apart);
    return cellwiseRows<2>(rowsOf(position, run), scatter);
  };
}

// Looking up.

/// The nearest of so many whole numbers from 0.
int nearestIndex(float number, int count) {
  return static_cast<int>(std::min(std::max(double{number} + 0.5, 0.0), count - 1.0));
}

CellTerm compileTable(const Syntax& call, CellCompiler& compiler) {
  return [arguments = compiler.terms(call.arguments)](Facts& run) {
    return combinedRows(rowsOf(arguments, run), [](RowArguments rows, Row& row) {
      const int entries = static_cast<int>(rows.size()) - 1;
      for (std::size_t i = 0; i < rowCells; ++i) {
        const float index = std::floor((*rows[0])[i]);
        row[i] = std::isfinite(index) ? (*rows[1 + nearestIndex(index, entries)])[i] : noNumber;
      }
    });
  };
}

CellTerm compileRemap(const Syntax& call, CellCompiler& compiler) {
  if (call.arguments.size() % 2 == 0)
    throw call.location.error("'remap' takes a number and then pairs, but the last pair is not whole");
  for (std::size_t i = 3; i < call.arguments.size(); i += 2) {
    const Syntax& before = call.arguments[i - 2];
    const Syntax& next = call.arguments[i];
    if (before.isConstant() && next.isConstant() && next.number < before.number)
      throw next.location.error("the pairs of 'remap' must rise by their first numbers");
  }
  return [arguments = compiler.terms(call.arguments)](Facts& run) {
    return combinedRows(rowsOf(arguments, run), [share = Row()](RowArguments rows, Row& row) mutable {
      using Three = std::array<const Row*, 3>;
      row = *rows[2];
      for (std::size_t i = 3; i < rows.size(); i += 2) {
        simd::kernels().calculate(simd::RowOperation::ramp, Three{rows[i - 2], rows[i], rows[0]}, share);
        simd::kernels().calculate(simd::RowOperation::lerp, Three{&row, rows[i + 1], &share}, row);
      }
    });
  };
}

CellTerm compileAt(const Syntax& call, CellCompiler& compiler) {
  LayerTerm source = compiler.condition(call.arguments[0]);
  std::vector<CellTerm> position = compiler.terms(std::span(call.arguments).subspan(1));
  if (position.size() == 2) position.push_back(compileCoordinate<&Point::z>(call, compiler));
  return [source = std::move(source), position = std::move(position)](Facts& run) {
    const SharedLayer layer = source(run);
    return cellwiseRows<3>(rowsOf(position, run), [layer, size = layer->size](float x, float y, float z) {
      return (*layer)[{nearestIndex(x, size.width), nearestIndex(y, size.height), nearestIndex(z, size.depth)}];
    });
  };
}

// The whole grid.

template <Layer (*Function)(const Layer&)>
CellTerm compileOfLayer(const Syntax& call, CellCompiler& compiler) {
  return wholeGridTerm([layer = compiler.condition(call.arguments[0])](Facts& run) { return Function(*layer(run)); });
}

CellTerm compileCheapestWalk(const Syntax& call, CellCompiler& compiler) {
  std::vector<LayerTerm> x;
  for (const Syntax& argument : call.arguments) x.push_back(compiler.condition(argument));
  return wholeGridTerm([x = std::move(x)](Facts& run) {
    const SharedLayer targets = x[0](run);
    const SharedLayer passable = x[1](run);
    return cheapestWalks(*targets, *passable, *x[2](run), run.watchdog);
  });
}

CellTerm compileDistance(const Syntax& call, CellCompiler& compiler) {
  if (call.arguments.size() == 3) return compileCheapestWalk(call, compiler);
  if (call.arguments.size() == 1) return compileOfLayer<straightDistances>(call, compiler);
  const LayerTerm targets = compiler.condition(call.arguments[0]);
  return wholeGridTerm([targets, through = compiler.condition(call.arguments[1])](Facts& run) {
    const SharedLayer first = targets(run);
    return walkingDistances(*first, *through(run));
  });
}

std::shared_ptr<const Drainage> drainageOf(const SharedLayer& heights, Facts& run) {
  if (!run.lastDrainage || run.lastDrainage->heights() != heights)
    run.lastDrainage = std::make_shared<const Drainage>(heights, run.watchdog);
  return run.lastDrainage;
}

CellTerm compileFill(const Syntax& call, CellCompiler& compiler) {
  return wholeGridTerm([heights = compiler.condition(call.arguments[0])](Facts& run) {
    return drainageOf(heights(run), run)->filled();
  });
}

CellTerm compileFlow(const Syntax& call, CellCompiler& compiler) {
  const LayerTerm heights = compiler.condition(call.arguments[0]);
  return wholeGridTerm([heights, rain = compiler.condition(call.arguments[1])](Facts& run) {
    const std::shared_ptr<const Drainage> drainage = drainageOf(heights(run), run);
    return drainage->flow(*rain(run));
  });
}

CellTerm compileBlur(const Syntax& call, CellCompiler& compiler) {
  const AttributeSpec spec{.name = "radius", .type = AttributeType::integer, .least = 0, .most = 1e6};
  const LayerTerm layer = compiler.condition(call.arguments[0]);
  return wholeGridTerm([layer, radius = compiler.setting(call.arguments[1], spec)](Facts& run) {
    const int cells = static_cast<int>(radius(run));
    return blurred(copyOf(*layer(run)), cells);
  });
}

CellTerm compileErode(const Syntax& call, CellCompiler& compiler) {
  const std::vector<Syntax>& x = call.arguments;
  const LayerTerm layer = compiler.condition(x[0]);
  const Formula talus = compiler.setting(x[1], {.name = "talus", .type = AttributeType::real, .least = 0});
  const Formula rounds =
      compiler.setting(x[2], {.name = "rounds", .type = AttributeType::integer, .least = 0, .most = 1000});
  return wholeGridTerm([layer, talus, rounds](Facts& run) {
    Layer heights = copyOf(*layer(run));
    Layer next = uniformLayer(heights.size, 0);
    const auto steepest = static_cast<float>(talus(run));
    for (int left = static_cast<int>(rounds(run)); left > 0; --left) {
      erode(heights, steepest, next);
      std::swap(heights, next);
      run.watchdog.spend(heights.items.size() / 4);
    }
    return heights;
  });
}

}  // namespace

std::span<const CellFunction> cellFunctions() {
  constexpr std::size_t longestList = 257;
  static constexpr auto functions = std::to_array<CellFunction>({
      {"x", 0, 0, compileCoordinate<&Point::x>},
      {"y", 0, 0, compileCoordinate<&Point::y>},
      {"z", 0, 0, compileCoordinate<&Point::z>},
      {"is", 1, 1, compileIs},
      {"has", 1, 1, compileHas},
      {"random", 0, 2, compileCellRandom},
      {"noise", 2, 3, compileNoise<NoiseKind::plain>},
      {"fractal", 3, 4, compileOctaves<NoiseKind::fractal>},
      {"ridges", 3, 4, compileOctaves<NoiseKind::ridges>},
      {"zones", 2, 2, compileNoise<NoiseKind::zones>},
      {"peaks", 3, 3, compileNoise<NoiseKind::peaks>},
      {"scatter", 3, 3, compileScatter},
      {"table", 2, longestList, compileTable},
      {"remap", 5, longestList, compileRemap},
      {"at", 3, 4, compileAt},
      {"slope", 1, 1, compileOfLayer<slopeOf>},
      {"blur", 2, 2, compileBlur},
      {"erode", 3, 3, compileErode},
      {"fill", 1, 1, compileFill},
      {"flow", 2, 2, compileFlow},
      {"distance", 1, 3, compileDistance},
      {"region", 1, 1, compileOfLayer<regionNumbers>},
      {"region_size", 1, 1, compileOfLayer<regionSizes>},
  });
  return functions;
}

const CellFunction* findCellFunction(const Syntax& syntax, const Loading& loading) {
  const auto functions = cellFunctions();
  const auto found = std::ranges::find(functions, syntax.text, &CellFunction::name);
  if (syntax.isConstant() || found == functions.end()) return nullptr;
  const bool hidden = found->fewestArguments > 0 || std::ranges::count(loading.variables, syntax.text) > 0;
  return syntax.kind == Syntax::Kind::name && hidden ? nullptr : &*found;
}

}  // namespace gridloom
