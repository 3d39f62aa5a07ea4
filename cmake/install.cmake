# What `cmake --install` and CPack deliver.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

install(TARGETS gridloom gridloom_c EXPORT gridloom INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/gridloom TYPE INCLUDE)
install(DIRECTORY docs models grammars TYPE DOC)
gridloom_write_licences(${PROJECT_BINARY_DIR}/licences-of-libraries.txt)
install(FILES README.md LICENSE ${PROJECT_BINARY_DIR}/licences-of-libraries.txt TYPE DOC)
install(FILES docs/level.schema.json DESTINATION ${CMAKE_INSTALL_DATADIR}/gridloom)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/gridloom)
install(EXPORT gridloom NAMESPACE gridloom:: FILE gridloom-targets.cmake DESTINATION ${package_folder})
write_basic_package_version_file(gridloom-config-version.cmake COMPATIBILITY AnyNewerVersion)
get_property(needed_packages GLOBAL PROPERTY gridloom_needed_packages)
configure_file(packaging/gridloom-config.cmake.in package/gridloom-config.cmake @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/package/gridloom-config.cmake ${PROJECT_BINARY_DIR}/gridloom-config-version.cmake
              cmake/modules/Findlibdeflate.cmake DESTINATION ${package_folder})

# Its paths start from the file's own place, so that an unpacked archive works anywhere.
file(RELATIVE_PATH includes_from_pkgconfig ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
get_property(needed_flags GLOBAL PROPERTY gridloom_needed_flags)
list(JOIN needed_flags " " needed_flags)
configure_file(packaging/gridloom.pc.in gridloom.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/gridloom.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

if(GRIDLOOM_BUILD_CLI)
  install(TARGETS gridloom_cli)
endif()
if(GRIDLOOM_BUILD_CLI AND UNIX AND NOT CMAKE_CROSSCOMPILING)
  install(FILES packaging/completion.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions
          RENAME gridloom)
  # The command describes itself, so that neither file can fall behind it.
  install(CODE "set(GRIDLOOM \"$<TARGET_FILE:gridloom_cli>\")
                set(FOLDER \"${PROJECT_BINARY_DIR}\")
                include(\"${PROJECT_SOURCE_DIR}/packaging/describe.cmake\")")
  install(FILES ${PROJECT_BINARY_DIR}/gridloom.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${PROJECT_BINARY_DIR}/gridloom.xsd DESTINATION ${CMAKE_INSTALL_DATADIR}/gridloom)
endif()

if(WIN32)
  set(CPACK_GENERATOR ZIP)
else()
  set(CPACK_GENERATOR DEB TGZ)
endif()
set(CPACK_PACKAGE_CONTACT "The gridloom project")
set(CPACK_PACKAGE_VENDOR gridloom)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "libdeflate-dev, libgif-dev, libpugixml-dev, libzstd-dev")
include(CPack)
