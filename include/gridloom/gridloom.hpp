// gridloom runs MarkovJunior programs: trees of rewrite rules that grow a grid.
//
// Load a Model once, make a Run of it for each seed, and take the Level:
//
//     const auto model = gridloom::Model::load("maze");  // a path or a built-in name
//     gridloom::Run run(model, {.seed = 7, .size = gridloom::Size{41, 41}});
//     if (run.finish() != gridloom::Status::failed) gridloom::save(run.level(), "maze.png");
//
// record() saves a run as a GIF, and bestOf() picks among seeds. files.hpp shows how to do without the disk.
// To follow the grid yourself, go turn by turn:
//
//     while (run.step() == gridloom::Status::running) draw(run.level());
//
// A Model is immutable, cheap to copy and safe to share among threads. A Run belongs to one thread at a time.
// A bad model, file or option throws gridloom::Error. A run that finds no result does not throw: it has failed.
#pragma once

#include "gridloom/analyze.hpp"
#include "gridloom/best_of.hpp"
#include "gridloom/error.hpp"
#include "gridloom/export.hpp"
#include "gridloom/files.hpp"
#include "gridloom/host.hpp"
#include "gridloom/import.hpp"
#include "gridloom/job_list.hpp"
#include "gridloom/json.hpp"
#include "gridloom/level.hpp"
#include "gridloom/model.hpp"
#include "gridloom/quest.hpp"
#include "gridloom/record.hpp"
#include "gridloom/run.hpp"
#include "gridloom/seeds.hpp"
#include "gridloom/tileset.hpp"
#include "gridloom/version.hpp"
