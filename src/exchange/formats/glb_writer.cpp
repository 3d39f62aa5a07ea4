#include <algorithm>
#include <bit>
#include <cmath>
#include <span>
#include <utility>
#include <variant>

#include "core/little_endian.hpp"
#include "core/maths/maths.hpp"
#include "core/memory.hpp"
#include "exchange/formats/glb.hpp"
#include "exchange/formats/provenance.hpp"
#include "gridloom/error.hpp"

namespace gridloom {
namespace {

static_assert(std::endian::native == std::endian::little, "the buffer takes numbers as they lie in memory");

Json vectorJson(const Vector3& vector) { return jsonArray({vector[0], vector[1], vector[2]}); }

/// glTF's colours are linear. Five decimals tell all 256 apart.
double linearChannel(std::uint8_t channel) {
  const double encoded = channel / 255.0;
  const double linear = encoded <= 0.04045 ? encoded / 12.92 : maths::pow((encoded + 0.055) / 1.055, 2.4);
  return std::round(linear * 1e5) / 1e5;
}

JsonMembers materialOf(const MeshSurface& surface) {
  const auto [red, green, blue] = surface.color;
  const JsonMembers matte{
      {"baseColorFactor", jsonArray({linearChannel(red), linearChannel(green), linearChannel(blue), 1})},
      {"metallicFactor", 0}};
  return {{"name", surface.name}, {"pbrMetallicRoughness", jsonObject(matte)}};
}

JsonMembers boundsOf(const std::vector<Vector3>& positions) {
  Vector3 least = positions.front();
  Vector3 most = least;
  for (const Vector3& position : positions) {
    for (int axis = 0; axis < 3; ++axis) {
      least[axis] = std::min(least[axis], position[axis]);
      most[axis] = std::max(most[axis], position[axis]);
    }
  }
  return {{"min", vectorJson(least)}, {"max", vectorJson(most)}};
}

/// All of the file that comes before a buffer of that length.
std::string startOfGlb(std::string json, std::size_t bufferBytes) {
  constexpr int version = 2;
  constexpr std::size_t headerBytes = 12;
  json.resize((json.size() + 3) / 4 * 4, ' ');
  std::string chunks = littleEndian(json.size()) + "JSON" + json;
  if (bufferBytes > 0) chunks.append(littleEndian(bufferBytes)).append("BIN\0", 4);
  const std::size_t length = headerBytes + chunks.size() + bufferBytes;
  if (length > UINT32_MAX) throw Error("a .glb holds at most 4 GB");
  return "glTF" + littleEndian(version) + littleEndian(length) + chunks;
}

/// glTF's lists, whose items refer to one another by index, and the buffer that they describe. That can have a
/// gigabyte, so it stays in the surfaces' own arrays, and each is freed as soon as the file has it.
class Gltf {
 public:
  /// Returns the item's index.
  Json add(std::string_view list, const JsonMembers& item) {
    lists_[list].push_back(jsonObject(item));
    return lists_[list].size() - 1;
  }

  /// Returns the index of its node.
  Json addSurface(MeshSurface surface) {
    const JsonMembers bounds = boundsOf(surface.positions);
    const JsonMembers attributes{{"POSITION", addAccessor(std::move(surface.positions), bounds)},
                                 {"NORMAL", addAccessor(std::move(surface.normals))}};
    const JsonMembers primitive{{"attributes", jsonObject(attributes)},
                                {"indices", addAccessor(std::move(surface.triangles))},
                                {"material", add("materials", materialOf(surface))}};
    const Json mesh = add("meshes", {{"name", surface.name}, {"primitives", jsonArray({jsonObject(primitive)})}});
    return add("nodes", {{"name", surface.name}, {"mesh", mesh}, {"extras", jsonObject({{"solid", surface.solid}})}});
  }

  std::string finish(JsonMembers root) {
    if (!buffer_.empty()) add("buffers", {{"byteLength", bufferBytes_}});
    for (const auto& [name, items] : lists_) root.emplace_back(name, jsonArray(items));
    std::string file = startOfGlb(jsonObject(root).text, bufferBytes_);
    file.reserve(file.size() + bufferBytes_);
    preferHugePages({file.data(), file.capacity()});
    const auto moveIntoFile = [&](auto items) {
      file.append(reinterpret_cast<const char*>(items.data()), std::span(items).size_bytes());
    };
    for (auto& items : buffer_) std::visit(moveIntoFile, std::move(items));
    return file;
  }

 private:
  template <class Item>
  Json addAccessor(std::vector<Item> items, JsonMembers accessor = {}) {
    // The numbers are OpenGL's, for ARRAY_BUFFER or ELEMENT_ARRAY_BUFFER and for FLOAT or UNSIGNED_INT.
    constexpr bool vectors = std::is_same_v<Item, Vector3>;
    const std::size_t bytes = std::span(items).size_bytes();
    accessor.emplace_back(
        "bufferView",
        add("bufferViews",
            {{"buffer", 0}, {"byteOffset", bufferBytes_}, {"byteLength", bytes}, {"target", vectors ? 34962 : 34963}}));
    accessor.emplace_back("componentType", vectors ? 5126 : 5125);
    accessor.emplace_back("type", vectors ? "VEC3" : "SCALAR");
    accessor.emplace_back("count", items.size());
    buffer_.emplace_back(std::move(items));
    bufferBytes_ += bytes;
    return add("accessors", accessor);
  }

  std::map<std::string_view, std::vector<Json>> lists_;
  std::vector<std::variant<std::vector<Vector3>, std::vector<std::uint32_t>>> buffer_;
  std::size_t bufferBytes_ = 0;
};

/// Importers turn these into a node's custom properties. Some take only plain values, so the others become JSON text.
Properties extrasOf(const Entity& entity) {
  Properties extras = entity.properties;
  for (auto& [name, property] : extras) {
    if (isNested(property)) property = {toJson(property)};
  }
  extras["type"] = {entity.type};
  if (entity.width > 0) extras["width"] = {1.0 * entity.width};
  if (entity.height > 0) extras["height"] = {1.0 * entity.height};
  return extras;
}

/// glTF allows no empty list.
JsonMembers groupNode(std::string_view name, const std::vector<Json>& children) {
  JsonMembers node{{"name", name}};
  if (!children.empty()) node.emplace_back("children", jsonArray(children));
  return node;
}

}  // namespace

std::string encodeGlb(Mesh mesh, const Level& level) {
  Gltf gltf;
  std::vector<Json> parts;
  for (MeshSurface& surface : mesh.surfaces) {
    if (!surface.triangles.empty()) parts.push_back(gltf.addSurface(std::move(surface)));
  }
  std::vector<Json> entities;
  for (const auto& [entity, position] : mesh.anchors) {
    entities.push_back(gltf.add(
        "nodes", {{"name", entity->type}, {"translation", vectorJson(position)}, {"extras", extrasOf(*entity)}}));
  }
  if (!entities.empty()) parts.push_back(gltf.add("nodes", groupNode("entities", entities)));
  const Json root = gltf.add("nodes", groupNode(level.model, parts));
  const Json scene = gltf.add("scenes", {{"nodes", jsonArray({root})}});
  const JsonMembers asset{
      {"version", "2.0"}, {"generator", generatorName()}, {"extras", Json::verbatim(provenanceJson(level))}};
  return gltf.finish({{"asset", jsonObject(asset)}, {"scene", scene}});
}

const Format glbFormat{
    .extension = ".glb",
    .objection = noObjection,
    .encode = [](const Level& level, const SaveOptions&) { return encodeGlb(blockMesh(level), level); },
};

}  // namespace gridloom
