// How Tiled's JSON differs from its XML. The reader and the writer share these tables.
#pragma once

#include <array>
#include <string_view>

#include "codecs/tiled/tag.hpp"

namespace gridloom::tiled {

constexpr std::string_view numberAttributes =
    "x y id width height gid rotation opacity tileid tile probability duration offsetx offsety parallaxx parallaxy "
    "tilewidth tileheight firstgid spacing margin tilecount columns nextlayerid nextobjectid hexsidelength startx "
    "starty compressionlevel parallaxoriginx parallaxoriginy pixelsize skewx skewy";
constexpr std::string_view flagAttributes =
    "visible locked infinite repeatx repeaty wrap bold italic underline strikeout kerning hflip vflip dflip rotate "
    "preferuntransformed";

constexpr std::string_view imageOwners = "tileset tile imagelayer";

enum class JsonForm { list, object, flag, points };

/// A member of a JSON object that is one or more children in XML.
struct JsonPart {
  std::string_view owners;
  std::string_view member;
  JsonForm form;
  std::string_view tags;
  std::string_view wrapper = {};  ///< The tag that XML puts round a list.
  bool always = false;            ///< Whether a list is written even if it is empty.
};

/// In the order of XML's children.
constexpr std::array<JsonPart, 26> jsonParts{{
    {"map tileset", "editorsettings", JsonForm::object, "editorsettings"},
    {"editorsettings", "chunksize", JsonForm::object, "chunksize"},
    {"editorsettings", "export", JsonForm::object, "export"},
    {"tileset", "tileoffset", JsonForm::object, "tileoffset"},
    {"tileset", "grid", JsonForm::object, "grid"},
    {"tileset", "transformations", JsonForm::object, "transformations"},
    {"map", "tilesets", JsonForm::list, "tileset", "", true},
    {"map group", "layers", JsonForm::list, layerTags, "", true},
    {"tileset", "terrains", JsonForm::list, "terrain", "terraintypes"},
    {"tileset", "tiles", JsonForm::list, "tile"},
    {"tileset", "wangsets", JsonForm::list, "wangset", "wangsets"},
    {"tile", "objectgroup", JsonForm::object, "objectgroup"},
    {"tile", "animation", JsonForm::list, "frame", "animation"},
    {"wangset", "edgecolors", JsonForm::list, "wangedgecolor"},
    {"wangset", "cornercolors", JsonForm::list, "wangcornercolor"},
    {"wangset", "colors", JsonForm::list, "wangcolor"},
    {"wangset", "wangtiles", JsonForm::list, "wangtile"},
    {"objectgroup", "objects", JsonForm::list, "object", "", true},
    {"template", "tileset", JsonForm::object, "tileset"},
    {"template", "object", JsonForm::object, "object"},
    {"object", "ellipse", JsonForm::flag, "ellipse"},
    {"object", "capsule", JsonForm::flag, "capsule"},
    {"object", "point", JsonForm::flag, "point"},
    {"object", "polygon", JsonForm::points, "polygon"},
    {"object", "polyline", JsonForm::points, "polyline"},
    {"object", "text", JsonForm::object, "text"},
}};

/// The attributes of an <image>, each with the member of its owner that stands for it.
constexpr std::array<std::array<const char*, 2>, 4> imageMembers{
    {{"source", "image"}, {"trans", "transparentcolor"}, {"width", "imagewidth"}, {"height", "imageheight"}}};

/// What XML leaves out and JSON spells out. The instance of a template has only what it overrides, in both.
struct JsonDefault {
  std::string_view owners;
  const char* attribute;
  const char* value;
};

constexpr std::array<JsonDefault, 15> jsonDefaults{{{layerTags, "name", ""},
                                                    {layerTags, "x", "0"},
                                                    {layerTags, "y", "0"},
                                                    {layerTags, "opacity", "1"},
                                                    {layerTags, "visible", "1"},
                                                    {"objectgroup", "draworder", "topdown"},
                                                    {"object", "name", ""},
                                                    {"object", "type", ""},
                                                    {"object", "width", "0"},
                                                    {"object", "height", "0"},
                                                    {"object", "rotation", "0"},
                                                    {"object", "visible", "1"},
                                                    {"tileset", "margin", "0"},
                                                    {"tileset", "spacing", "0"},
                                                    {"property item", "type", "string"}}};

}  // namespace gridloom::tiled
