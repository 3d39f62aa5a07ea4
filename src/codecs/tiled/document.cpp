#include "codecs/tiled/document.hpp"

#include <algorithm>
#include <utility>

#include "core/text.hpp"

namespace gridloom::tiled {

namespace fs = std::filesystem;

namespace {

void addLayers(std::vector<Layer>& layers, const Tag& group, const Layer& inherited) {
  for (std::size_t index = 0; index < group.children.size(); ++index) {
    const Tag& tag = group.children[index];
    if (!isAmong(tag.name, layerTags)) continue;
    Layer layer = inherited;
    layer.tag = &tag;
    layer.route.push_back(index);
    layer.offsetX += tag.number("offsetx");
    layer.offsetY += tag.number("offsety");
    layer.opacity *= tag.number("opacity", 1);
    layer.visible = tag.flag("visible", true) && layer.visible;
    if (tag.name == "group") {
      layer.groups.push_back(&tag);
      addLayers(layers, tag, layer);
    } else {
      layers.push_back(std::move(layer));
    }
  }
}

/// The attribute that is a path, if the tag has one.
const char* pathAttributeOf(const Tag& tag) {
  if (tag.name == "tileset" || tag.name == "image") return "source";
  if (tag.name == "object") return "template";
  if (tag.name == "export") return "target";
  return tag["type"] == "file" && isAmong(tag.name, "property item") ? "value" : nullptr;
}

/// Not one that starts at a root, a drive, a scheme as in a URL, or Tiled's own resources.
bool isRelative(std::string_view name) {
  return !name.empty() && name[0] != '/' && name[0] != '\\' && name.find(':') >= name.find('/');
}

void movePaths(Tag& root, const fs::path& fromFile, const fs::path& toFile, const Files& files) {
  const fs::path from = files.resolve(fromFile.parent_path() / ".");
  const fs::path to = files.resolve(toFile.parent_path() / ".");
  if (from == to) return;
  forEachTag(root, [&](Tag& tag) {
    const char* attribute = pathAttributeOf(tag);
    if (attribute == nullptr || !isRelative(tag[attribute])) return;
    const fs::path target = pathNamedIn(from / "file", tag[attribute]);
    const fs::path relative = target.lexically_relative(to);
    tag.set(attribute, (relative.empty() ? target : relative).generic_string());
  });
}

}  // namespace

fs::path pathNamedIn(const fs::path& file, std::string name) {
  std::ranges::replace(name, '\\', '/');
  return (file.parent_path() / name).lexically_normal();
}

const Sheet* Document::sheetWith(Gid gid) const {
  const auto next = std::ranges::upper_bound(sheets, unflipped(gid), {}, &Sheet::firstGid);
  return unflipped(gid) != 0 && next != sheets.begin() ? &next[-1] : nullptr;
}

std::vector<Layer> Document::layers() const {
  std::vector<Layer> all;
  addLayers(all, root, {});
  return all;
}

Tag& Document::tagOf(const Layer& layer) {
  Tag* tag = &root;
  for (const std::size_t index : layer.route) tag = &tag->children[index];
  return *tag;
}

Tag& Document::tagOf(const Sheet& sheet) {
  // An empty sheet has the same number as the next.
  auto twins = std::ranges::count(sheets.data(), &sheet, sheet.firstGid, &Sheet::firstGid);
  return *std::ranges::find_if(root.children, [&](const Tag& tag) {
    return tag.name == "tileset" && tag.id("firstgid") == sheet.firstGid && twins-- == 0;
  });
}

Object Document::resolved(const Tag& object) const {
  Object whole{object, sheetWith(object.id("gid"))};
  if (const auto found = templates.find(object["template"]); found != templates.end()) {
    const auto& [base, sheet] = found->second;
    if (!object.has("gid") && base.has("gid") && sheet) whole.sheet = &*sheet;
    for (const auto& [name, value] : base.attributes) {
      if (!object.has(name)) whole.tag.set(name, value);
    }
    // Of two properties with one name, the later counts.
    const std::vector<Tag>& inherited = base.child("properties").children;
    std::vector<Tag>& properties = whole.tag.ensure("properties").children;
    properties.insert(properties.begin(), inherited.begin(), inherited.end());
  }
  if (whole.sheet != nullptr) whole.tile = whole.tag.id("gid") - whole.sheet->firstGid;
  return whole;
}

Gid Document::add(Sheet sheet) {
  Gid next = sheets.empty() ? 1 : sheets.back().firstGid + std::max<Gid>(sheets.back().span(), 1);
  // A sheet whose image is missing may have more tiles than it tells.
  forEachTag(root, [&](const Tag& tag) {
    for (const Gid gid : tag.gids) next = std::max(next, unflipped(gid) + 1);
  });
  if (std::int64_t{next} + sheet.span() >= turnedByThird)
    throw Error("the map has no numbers left for another tileset");
  sheet.firstGid = next;
  Tag tag = sheet.isEmbedded() ? sheet.tag() : Tag{"tileset"};
  tag.attributes.insert(tag.attributes.begin(), {"firstgid", std::to_string(next)});
  root.children.insert(root.children.begin() + placeOfLayers(), std::move(tag));
  sheets.push_back(std::move(sheet));
  return next;
}

void Document::remove(const Sheet& sheet) {
  root.children.erase(root.children.begin() + (&tagOf(sheet) - root.children.data()));
  sheets.erase(sheets.begin() + (&sheet - sheets.data()));
}

std::size_t Document::placeOfLayers() const {
  auto place = std::ranges::find_if(root.children, [](const Tag& child) { return isAmong(child.name, layerTags); });
  for (auto child = place; child != root.children.end(); ++child) {
    if (child->name == "tileset") place = child + 1;
  }
  return place - root.children.begin();
}

void Document::moveTo(const fs::path& newPath, const Files& files) {
  movePaths(root, path, newPath, files);
  const fs::path oldPath = std::exchange(path, newPath);
  for (const Sheet& sheet : sheets) {
    const bool isFromOtherMap = sheet.isEmbedded() && !sheet.path().empty() && sheet.path() != oldPath;
    if (isFromOtherMap) embed(sheet, files);
    Tag& tag = tagOf(sheet);
    if (sheet.isEmbedded() || tag.has("source")) continue;
    tag.set("source", sheet.path().filename().string());
    movePaths(tag, sheet.path(), path, files);
  }
}

void Document::embed(const Sheet& sheet, const Files& files) {
  Tag whole = sheet.completeTag();
  for (const char* ofFile : {"version", "tiledversion", "firstgid"}) whole.erase(ofFile);
  std::erase_if(whole.children, [](const Tag& child) { return child.name == "editorsettings"; });
  whole.attributes.insert(whole.attributes.begin(), {"firstgid", std::to_string(sheet.firstGid)});
  movePaths(whole, sheet.path(), path, files);
  tagOf(sheet) = std::move(whole);
}

}  // namespace gridloom::tiled
