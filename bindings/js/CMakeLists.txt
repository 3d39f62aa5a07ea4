# Stages the npm package in package/ of the build folder: the files of this folder, and the WebAssembly that they load.
set(package ${PROJECT_BINARY_DIR}/package)

file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} bin/*.js)
foreach(file IN LISTS files)
  configure_file(${file} ${package}/${file} COPYONLY)
endforeach()
configure_file(${PROJECT_SOURCE_DIR}/docs/javascript.md ${package}/README.md COPYONLY)
configure_file(${PROJECT_SOURCE_DIR}/LICENSE ${package}/LICENSE COPYONLY)
file(READ package.json manifest)
string(JSON manifest SET "${manifest}" version "\"${PROJECT_VERSION}\"")
string(JSON manifest REMOVE "${manifest}" devDependencies)
file(CONFIGURE OUTPUT ${package}/package.json CONTENT "@manifest@\n" @ONLY)

set(installed ${CMAKE_CURRENT_SOURCE_DIR}/node_modules/.package-lock.json)
add_custom_command(OUTPUT ${installed} COMMAND npm ci --ignore-scripts --no-audit --no-fund DEPENDS package-lock.json
                   WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
file(GLOB sources CONFIGURE_DEPENDS src/*.ts)
add_custom_command(OUTPUT ${package}/index.js COMMAND node_modules/.bin/tsc --outDir ${package}
                   DEPENDS ${sources} ${installed} tsconfig.json WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
add_custom_target(gridloom_js_sources ALL DEPENDS ${package}/index.js)

# What they call: every function of the C interface.
file(GLOB headers CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/include/gridloom/*.h)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS package.json ${headers})
set(exports _malloc _free)
foreach(header IN LISTS headers)
  file(READ ${header} text)
  string(REGEX MATCHALL "\nGRIDLOOM_API [^(]*" declarations "${text}")
  list(TRANSFORM declarations REPLACE ".*[^a-z0-9_](gridloom_[a-z0-9_]+)$" "_\\1")
  list(APPEND exports ${declarations})
endforeach()
list(JOIN exports , exports)
set(helpers addFunction UTF8ToString HEAPU8 HEAP32 HEAPF32 HEAPF64)
list(JOIN helpers , helpers)
add_executable(gridloom_js $<TARGET_OBJECTS:gridloom_no_disk>)
target_link_libraries(gridloom_js PRIVATE gridloom_no_disk gridloom)
gridloom_link_wasm(gridloom_js ${package} gridloom-wasm --no-entry -sENVIRONMENT=web,worker,node -sALLOW_TABLE_GROWTH
                   -sEXPORTED_FUNCTIONS=${exports} -sEXPORTED_RUNTIME_METHODS=${helpers})

gridloom_write_licences(${package}/licences-of-libraries.txt)

if(GRIDLOOM_BUILD_CLI)
  gridloom_link_wasm(gridloom_cli ${package}/bin command-wasm -sENVIRONMENT=node -sNODERAWFS -sEXIT_RUNTIME
                     -sMAXIMUM_MEMORY=4GB -sEXPORTED_FUNCTIONS=_main,_malloc -sEXPORTED_RUNTIME_METHODS=FS,ENV,ERRNO_CODES)
  file(CREATE_LINK package/bin/gridloom.js ${PROJECT_BINARY_DIR}/gridloom SYMBOLIC)
endif()
